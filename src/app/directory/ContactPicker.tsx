import { type ReactNode, useState } from 'react';
import type { Contact, Directory } from '../../core/directory/directory';
import { searchContacts } from '../../core/directory/find';
import type { Id } from '../../core/records/ids';
import { Dialog } from '../ui/Dialog';
import { SearchField } from '../ui/Field';
import { Row } from '../ui/List';
import { Paged } from '../ui/Paged';
import { postOf } from './describe';
import { t } from './text';

interface Props {
  directory: Directory;
  title: string;
  /** Contacts not to offer. */
  except?: readonly (Id | undefined)[];
  onPick: (contact: Contact) => void;
  onClose: () => void;
  action?: ReactNode;
}

export function ContactPicker({ directory, except = [], onPick, ...dialog }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const found = searchContacts(directory.contacts.values(), query).filter(({ id }) => !except.includes(id));
  return (
    <Dialog {...dialog}>
      <SearchField
        label={t('search')}
        value={query}
        onChange={setQuery}
        // Enter would submit the form that this dialog was opened from.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Paged label={t('contacts')} items={found}>
        {(contact) => (
          <Row
            key={contact.id}
            title={contact.name}
            detail={postOf(contact)}
            onClick={() => onPick(contact)}
          />
        )}
      </Paged>
      {found.length === 0 && <p className="muted">{t(query ? 'noMatch' : 'nobodyToPick')}</p>}
    </Dialog>
  );
}
