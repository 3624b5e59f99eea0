import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Contact } from '../../core/directory/directory';
import type { Progress } from '../../core/directory/walk';
import { waysTo, type Via } from '../../core/directory/ways';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Section } from '../ui/Section';
import { WayButton, type Dialler } from './CallButtons';
import { t } from './text';

interface Props {
  progress: Progress;
  order: Via[];
  dialler: Dialler;
  /** They called back, or were told in person. */
  onConfirm: (contact: Contact) => void;
  onClose: () => void;
}

/** Every way to reach one step, for going out of order or trying again. */
export function OtherWays({ progress, order, dialler, onConfirm, onClose }: Props): ReactNode {
  return (
    <Dialog title={t('walk.step', { number: progress.number })} onClose={onClose}>
      {progress.people.map((contact, place) => (
        <Section key={contact.id} title={place === 0 ? contact.name : t('deputyIs', { name: contact.name })}>
          {waysTo(contact, order).map((way) => (
            <WayButton key={`${way.via}${way.phone}`} way={way} {...dialler} />
          ))}
          {progress.state !== 'confirmed' && (
            <Button icon={Check} onClick={() => onConfirm(contact)}>
              {t('walk.confirmedElsewhere')}
            </Button>
          )}
        </Section>
      ))}
    </Dialog>
  );
}
