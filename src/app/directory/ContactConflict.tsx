import type { ReactNode } from 'react';
import type { Contact, Directory } from '../../core/directory/directory';
import { contactDraft } from '../../core/directory/edits';
import { useSelf } from '../shell/session';
import { Facts } from '../ui/Facts';
import { Conflict } from './Conflict';
import { phoneLabel } from './describe';
import { t } from './text';

export function ContactConflict({
  contact,
  directory,
}: {
  contact: Contact;
  directory: Directory;
}): ReactNode {
  const { country } = useSelf().unit;
  return (
    <Conflict
      directory={directory}
      versions={contact.versions}
      settle={({ details = contact, body }, replaces) =>
        contactDraft(contact.id, details, body.deputy, replaces)
      }
    >
      {({ details = contact, body }) => (
        <Facts
          items={[
            [t('field.name'), details.name],
            [t('field.phones'), details.phones.map((phone) => phoneLabel(phone, country)).join(', ')],
            ...(['role', 'institution', 'callSign', 'email', 'note'] as const).map(
              (field) => [t(`field.${field}`), details[field]] as const,
            ),
            [t('field.deputy'), directory.contacts.get(body.deputy ?? '')?.name],
          ]}
        />
      )}
    </Conflict>
  );
}
