import { Trash2, Undo2, UserMinus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { withDeputies, type Contact, type Directory } from '../../core/directory/directory';
import { contactDraft, removalOf } from '../../core/directory/edits';
import { navigate } from '../shell/location';
import { usePhone, useSelf } from '../shell/session';
import { Button } from '../ui/Button';
import { Confirm } from '../ui/Dialog';
import { Failure, Notice } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { useAction } from '../ui/useAction';
import { t } from './text';
import { changeDirectory, erase, mayEdit, mayErase } from './write';

type Kind = 'remove' | 'erase';

/** Taking a contact off the list, which can be undone, and erasing them, which cannot. */
export function Removal({ contact, directory }: { contact: Contact; directory: Directory }): ReactNode {
  const [phone, self] = [usePhone(), useSelf()];
  const [asking, setAsking] = useState<Kind>();
  const go = useAction(async (kind: Kind) => {
    await (kind === 'erase'
      ? erase(phone, contact, directory)
      : changeDirectory(phone, [removalOf(contact)]));
    toast(t(`${kind}.done`));
    navigate(`/directory?unit=${directory.unit}`, { replace: true });
  });
  const restore = useAction(
    () => changeDirectory(phone, [contactDraft(contact.id, contact, contact.deputy, [contact.version])]),
    { done: t('saved') },
  );

  const isListed = directory.contacts.has(contact.id);
  const chains = directory.chains.filter(({ steps }) =>
    steps.some((step) => withDeputies(directory, step.contact).includes(contact)),
  );
  return (
    <div className="stack tight">
      {mayEdit(self, directory) &&
        (isListed ? (
          <Button variant="quiet" icon={UserMinus} onClick={() => setAsking('remove')}>
            {t('remove.action')}
          </Button>
        ) : (
          <Button icon={Undo2} busy={restore.busy} onClick={() => restore.run()}>
            {t('removed.restore')}
          </Button>
        ))}
      {mayErase(self) && (
        <Button variant="quiet" icon={Trash2} onClick={() => setAsking('erase')}>
          {t('erase.action')}
        </Button>
      )}
      <Failure of={restore} />
      {asking && (
        <Confirm
          title={t(`${asking}.title`, { name: contact.name })}
          confirm={t(`${asking}.action`)}
          danger={asking === 'erase'}
          busy={go.busy}
          onConfirm={() => go.run(asking)}
          onClose={() => setAsking(undefined)}
        >
          <p>{t(`${asking}.effect`)}</p>
          {chains.length > 0 && (
            <Notice tone="warning">
              {t('inChains', { names: chains.map(({ name }) => name).join(', ') })}
            </Notice>
          )}
          <Failure of={go} />
        </Confirm>
      )}
    </div>
  );
}
