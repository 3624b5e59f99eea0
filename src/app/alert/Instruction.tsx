import type { ReactNode } from 'react';
import { say } from '../text/language';
import { Card } from '../ui/Card';
import type { AlertProps } from './slots';
import { t } from './text';

/** What the alert asks of the public: the issuer's own words, then the protocol's. */
export function Instruction({ activation, protocol }: AlertProps): ReactNode {
  const { instruction } = activation.current.alert.body;
  const advice = (protocol?.procedure.publicAdvice ?? []).filter((line) => !instruction?.includes(say(line)));
  if (!instruction && advice.length === 0) return null;
  return (
    <Card className="alert-instruction">
      <h2 className="muted small">{t('instruction')}</h2>
      {instruction && <p className="prose">{instruction}</p>}
      {advice.map((line) => (
        <p key={line.es}>{say(line)}</p>
      ))}
    </Card>
  );
}
