import { Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { LIMITS } from '../../../core/records/limits';
import { instructionsOf, passingOn, publicRevision, readersOf } from '../../../core/room/instruction';
import { phonesByUnit } from '../../../core/room/reach';
import type { StoredActivation } from '../../../device/read';
import { Byline } from '../../alert/Byline';
import { usePhone, useSelf } from '../../shell/session';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { Dialog } from '../../ui/Dialog';
import { TextArea } from '../../ui/Field';
import { Row } from '../../ui/List';
import { ModeBand } from '../../ui/ModeBand';
import { Failure, Notice } from '../../ui/Notice';
import { Explained, useAction } from '../../ui/useAction';
import { useDraft } from '../../ui/useDraft';
import { t } from './text';

interface Props {
  activation: StoredActivation;
}

function Sheet({ activation, about, onClose }: Props & { about: string; onClose: () => void }): ReactNode {
  const phone = usePhone();
  const { roster, unit } = useSelf();
  const [text, setText, clear] = useDraft(`instruction.${activation.current.names[0]}`, '');
  const leaders = phonesByUnit(roster)(unit.id).filter(({ role }) => role === 'leader');
  const standing = instructionsOf(activation);
  const send = useAction(
    async () => {
      if (!text.trim()) throw new Explained(t('empty'));
      await phone.write(passingOn(activation, about, text.trim()));
      clear();
      onClose();
    },
    { done: t('saved') },
  );
  const withdraw = useAction(() => phone.write(passingOn(activation, about, '')));

  return (
    <Dialog
      title={t('passOn')}
      onClose={onClose}
      action={
        <Button variant="primary" busy={send.busy} onClick={() => send.run()}>
          {t('send')}
        </Button>
      }
    >
      <ModeBand mode={activation.thread.mode} />
      {leaders.length === 0 && <Notice tone="warning">{t('noLeaders')}</Notice>}
      {standing.map((record) => {
        const readers = readersOf(activation, record.id);
        const unread = leaders.filter(({ key }) => !readers.has(key)).map(({ name }) => name);
        return (
          <Card key={record.id}>
            <p className="prose">{record.body.text}</p>
            <Byline record={record} />
            {unread.length > 0 && <p className="small">{t('unread', { names: unread.join(', ') })}</p>}
            <Button onClick={() => withdraw.run()}>{t('withdraw')}</Button>
          </Card>
        );
      })}
      <TextArea
        label={t('label')}
        hint={t(standing.length > 0 ? 'replaces' : 'hint')}
        maxLength={LIMITS.text}
        value={text}
        onChange={setText}
      />
      <Failure of={send} />
      <Failure of={withdraw} />
    </Dialog>
  );
}

/** Staff's row for telling their own leaders what the alert means here. */
export function PassOn({ activation }: Props): ReactNode {
  const { roster } = useSelf();
  const [open, setOpen] = useState(false);
  const about = publicRevision(activation, roster);
  if (!about) {
    const reason = activation.current.alert.body.procedure ? 'reserved' : 'noProcedure';
    return <Row icon={Users} title={t('passOn')} detail={t(reason)} />;
  }
  const last = instructionsOf(activation).at(-1);
  return (
    <>
      <Row
        icon={Users}
        title={t('passOn')}
        detail={last ? t('read', { count: readersOf(activation, last.id).size }) : t('withInstruction')}
        onClick={() => setOpen(true)}
      />
      {open && <Sheet activation={activation} about={about} onClose={() => setOpen(false)} />}
    </>
  );
}
