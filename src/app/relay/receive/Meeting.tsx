import '../relay.css';
import type { ReactNode } from 'react';
import { loneRole, trust } from '../../../device/relay/peers';
import { type Card as PhoneCard, checkDigits } from '../../../formats/qr/card';
import { usePhone, useSelf } from '../../shell/session';
import { roleName } from '../../text/terms';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { Failure, Notice } from '../../ui/Notice';
import { useAction } from '../../ui/useAction';
import { t } from '../text';

/** Another phone's card. Anyone can make one in any name, so a person has to look at the other screen. */
export function Meeting({ card }: { card: PhoneCard }): ReactNode {
  const phone = usePhone();
  const { key, roster, server } = useSelf();
  const accept = useAction(() => trust(phone, card));
  const { name, unit } = card.body;
  const role = loneRole(card.body.role);
  const known = roster.members.get(card.author);

  if (server) return <Notice>{t('peers.joined')}</Notice>;
  if (card.author === key) return <Notice>{t('peers.own')}</Notice>;
  if (known?.name === name && known.role === role) {
    return (
      <Notice tone="good" title={t('peers.trusted', { name })}>
        {t('peers.inReturn')}
      </Notice>
    );
  }
  return (
    <Card>
      <p>
        <strong>{name}</strong> · {roleName(role)} · {unit.name}
      </p>
      <p className="relay-key">{checkDigits(card.author)}</p>
      <p>{t('peers.compare')}</p>
      <Failure of={accept} />
      <Button variant="primary" busy={accept.busy} onClick={() => accept.run()}>
        {t('peers.trust')}
      </Button>
    </Card>
  );
}
