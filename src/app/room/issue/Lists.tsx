import { ListOrdered, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import { replacing } from '../../../core/records/corrections';
import type { BodyOf } from '../../../core/records/catalogue';
import { LIMITS } from '../../../core/records/limits';
import type { PriorityList } from '../../../core/room/priority';
import { readPriorityLists } from '../../../device/board';
import { newId } from '../../../device/new-id';
import { navigate } from '../../shell/location';
import { useOwnPack, usePhone, useSelf } from '../../shell/session';
import { useLive } from '../../shell/useLive';
import { say } from '../../text/language';
import { Button, ButtonLink } from '../../ui/Button';
import { Confirm } from '../../ui/Dialog';
import { Empty } from '../../ui/Empty';
import { Select, TextField } from '../../ui/Field';
import { List, Row } from '../../ui/List';
import { Failure, Notice } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { Section } from '../../ui/Section';
import { Tag } from '../../ui/Tag';
import { Explained, useAction } from '../../ui/useAction';
import { useDraft } from '../../ui/useDraft';
import { t } from './text';
import { UnitOrder } from './UnitOrder';
import { UnitTree } from './UnitTree';

const HERE = '/issue/lists';

const formOf = ({ name = '', hazard = '', units = [] }: Partial<BodyOf<'priorityList'>> = {}) => ({
  name,
  hazard,
  units,
});

function Editor({ list }: { list: PriorityList | undefined }): ReactNode {
  const phone = usePhone();
  const { roster } = useSelf();
  const hazards = useOwnPack()?.hazards ?? [];
  const [form, setForm, clear] = useDraft(`priority.${list?.id ?? ''}`, formOf(list?.current.body));
  // What was on screen when editing began: a version that arrives meanwhile must stay, as a conflict.
  const [replaces] = useState(list && replacing(list.versions));
  const [removing, setRemoving] = useState(false);
  const save = useAction(async (withdrawn?: true) => {
    const name = form.name.trim();
    if (!withdrawn && !name) throw new Explained(t('lists.noName'));
    if (!withdrawn && form.units.length === 0) throw new Explained(t('units.none'));
    const body = { ...form, name, hazard: form.hazard || undefined, replaces, withdrawn };
    await phone.write({ kind: 'priorityList', about: list?.id ?? newId(), body });
    clear();
    navigate(HERE, { replace: true });
  });
  const choosing = { value: form.units, onChange: (units: string[]) => setForm({ ...form, units }) };

  return (
    <Screen
      title={t(list ? 'lists.edit' : 'lists.new')}
      back={HERE}
      onSubmit={() => save.run()}
      action={
        <>
          <Failure of={save} />
          <Button type="submit" variant="primary" busy={save.busy}>
            {t('lists.save')}
          </Button>
        </>
      }
    >
      {list?.versions.slice(0, -1).map(({ id, body }) => (
        <Notice
          key={id}
          tone="warning"
          title={t('lists.conflict')}
          action={<Button onClick={() => setForm(formOf(body))}>{t('lists.useOther')}</Button>}
        >
          {body.name}: {body.units.map((unit) => roster.units.get(unit)?.name).join(', ')}
        </Notice>
      ))}
      <TextField
        label={t('lists.name')}
        maxLength={LIMITS.line}
        value={form.name}
        onChange={(name) => setForm({ ...form, name })}
      />
      <Select
        label={t('review.hazard')}
        placeholder={t('lists.anyHazard')}
        options={hazards.map(({ id, name }) => ({ value: id, label: say(name) }))}
        value={form.hazard}
        onChange={(hazard) => setForm({ ...form, hazard })}
      />
      <Section title={t('units.label')}>
        <UnitTree {...choosing} />
      </Section>
      {form.units.length > 0 && (
        <Section title={t('units.order')}>
          <UnitOrder {...choosing} />
        </Section>
      )}
      {list && <Button onClick={() => setRemoving(true)}>{t('lists.remove')}</Button>}
      {removing && (
        <Confirm
          title={t('lists.removeAsk')}
          confirm={t('lists.remove')}
          danger
          onConfirm={() => save.run(true)}
          onClose={() => setRemoving(false)}
        >
          <Failure of={save} />
        </Confirm>
      )}
    </Screen>
  );
}

/** The room's saved lists of who must hear first. */
export default function Lists(): ReactNode {
  const lists = useLive(readPriorityLists, []);
  const edited = useSearchParams()[0].get('edit');
  if (!lists) return null;
  if (edited !== null) return <Editor key={edited} list={lists.find(({ id }) => id === edited)} />;
  return (
    <Screen
      title={t('lists.title')}
      back="/issue"
      action={
        <ButtonLink href={`${HERE}?edit=new`} variant="primary" icon={Plus}>
          {t('lists.new')}
        </ButtonLink>
      }
    >
      {lists.length === 0 && (
        <Empty icon={ListOrdered} title={t('lists.none')}>
          {t('lists.advice')}
        </Empty>
      )}
      <List>
        {lists.map(({ id, current: { body }, versions }) => (
          <Row
            key={id}
            title={body.name}
            detail={t('reach.units', { count: body.units.length })}
            end={versions.length > 1 && <Tag tone="warning">{t('lists.conflict')}</Tag>}
            href={`${HERE}?edit=${id}`}
          />
        ))}
      </List>
    </Screen>
  );
}
