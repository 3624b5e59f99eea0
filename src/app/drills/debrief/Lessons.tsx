import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Lesson, lessonsOf } from '../../../core/drills/calendar';
import { staffedUnits } from '../../../core/drills/debrief';
import type { Run } from '../../../core/drills/runs';
import { replacing } from '../../../core/records/corrections';
import { LIMITS } from '../../../core/records/limits';
import { formatDate } from '../../../core/time/zoned';
import { resolveUnit } from '../../../core/trust/tree';
import { newId } from '../../../device/new-id';
import { recordsOfKind } from '../../../device/read';
import { usePhone, useSelf } from '../../shell/session';
import { useLive } from '../../shell/useLive';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Select, TextArea, TextField } from '../../ui/Field';
import { List, Row } from '../../ui/List';
import { fromInput } from '../../ui/MomentField';
import { Failure } from '../../ui/Notice';
import { Explained, useAction } from '../../ui/useAction';
import { useDraft } from '../../ui/useDraft';
import { t as tRow } from '../row-text';
import { t } from '../text';

function NewLesson({ run, onClose }: { run: Run; onClose: () => void }): ReactNode {
  const [phone, { unit, role, roster }] = [usePhone(), useSelf()];
  const [form, setForm, clear] = useDraft(`lesson.${run.id}`, {
    text: '',
    owner: '',
    due: '',
    unit: unit.id,
  });
  const bind = (name: keyof typeof form) => ({
    label: t(`lessons.${name}`),
    value: form[name],
    onChange: (value: string) => setForm({ ...form, [name]: value }),
  });
  // Staff write for their own unit alone.
  const others = role === 'staff' ? [] : staffedUnits(roster, [unit.id]).filter(({ id }) => id !== unit.id);

  const save = useAction(async () => {
    const [text, owner, due] = [
      form.text.trim(),
      form.owner.trim(),
      fromInput(`${form.due}T23:59`, unit.zone),
    ];
    if (!text || !owner || !due) throw new Explained(t('lessons.incomplete'));
    const body = { run: run.id, text, owner, due };
    await phone.write({ kind: 'lesson', mode: 'drill', unit: form.unit, about: newId(), body });
    clear();
    onClose();
  });
  return (
    <Dialog
      title={t('lessons.add')}
      onClose={onClose}
      action={
        <Button variant="primary" busy={save.busy} onClick={save.run}>
          {t('save')}
        </Button>
      }
    >
      <TextArea {...bind('text')} maxLength={LIMITS.line} />
      <TextField {...bind('owner')} maxLength={LIMITS.line} />
      <TextField {...bind('due')} type="date" />
      {others.length > 0 && (
        <Select
          {...bind('unit')}
          options={[unit, ...others].map(({ id, name }) => ({ value: id, label: name }))}
        />
      )}
      <Failure of={save} />
    </Dialog>
  );
}

/** One run's lessons, or all of them with the open ones first. */
export function Lessons({ run }: { run?: Run }): ReactNode {
  const [phone, { unit, role, roster }] = [usePhone(), useSelf()];
  const [adding, setAdding] = useState(false);
  const records = useLive((each) => recordsOfKind(each, 'lesson'), []) ?? [];
  const lessons = lessonsOf(records, roster)
    .filter(({ current }) => !run || current.body.run === run.id)
    .sort((a, b) => +!!a.current.body.closed - +!!b.current.body.closed);
  const toggle = useAction(({ id, current, versions }: Lesson) =>
    phone.write({
      kind: 'lesson',
      mode: 'drill',
      unit: resolveUnit(roster, current.unit),
      about: id,
      body: { ...current.body, closed: !current.body.closed, replaces: replacing(versions) },
    }),
  );

  return (
    <>
      <List>
        {lessons.map((lesson) => {
          const { text, owner, due, closed } = lesson.current.body;
          const whose = resolveUnit(roster, lesson.current.unit);
          const detail = [
            closed && t('lessons.closed'),
            whose !== unit.id && roster.units.get(whose)?.name,
            tRow('lesson', { owner, due: formatDate(due, unit.zone) }),
          ];
          return (
            <Row
              key={lesson.id}
              title={text}
              detail={detail.filter(Boolean).join(' · ')}
              end={
                (role !== 'staff' || whose === unit.id) && (
                  <Button onClick={() => toggle.run(lesson)}>
                    {t(closed ? 'lessons.reopen' : 'lessons.close')}
                  </Button>
                )
              }
            />
          );
        })}
      </List>
      <Failure of={toggle} />
      {run && (
        <Button icon={Plus} onClick={() => setAdding(true)}>
          {t('lessons.add')}
        </Button>
      )}
      {run && adding && <NewLesson run={run} onClose={() => setAdding(false)} />}
    </>
  );
}
