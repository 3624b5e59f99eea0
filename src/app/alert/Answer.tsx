import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { inLogOf } from '../../core/activations/activation';
import { lastClarification, nextChannel } from '../../core/activations/clarification';
import { accepting } from '../../core/alerts/revise';
import type { Draft } from '../../core/records/envelope';
import { useOwnPack, usePhone, useSelf } from '../shell/session';
import { Button } from '../ui/Button';
import { Failure } from '../ui/Notice';
import { useAction } from '../ui/useAction';
import type { AlertProps } from './slots';
import { t } from './text';
import { setAside } from './useAttention';

/** The buttons that answer a new alert. The main one is last, nearest to the thumb. */
export function Answer({
  activation,
  protocol,
  onAnswered,
}: AlertProps & { onAnswered?: () => void }): ReactNode {
  const phone = usePhone();
  const { role } = useSelf();
  const pack = useOwnPack();
  const { thread, current } = activation;
  const place = inLogOf(activation);
  const answer = useAction(async (...drafts: Draft[]) => {
    await phone.write(...drafts);
    onAnswered?.();
  });
  const receipt: Draft = { kind: 'receipt', ...place, body: {} };
  const main = (label: string, ...drafts: Draft[]): ReactNode => (
    <Button variant="primary" large icon={Check} busy={answer.busy} onClick={() => answer.run(...drafts)}>
      {label}
    </Button>
  );

  if (!thread.verified) {
    const mayAccept = role !== 'leader' && (role !== 'trainer' || thread.mode !== 'real');
    return (
      <>
        <Failure of={answer} />
        <Button onClick={() => setAside(current.alert.id)}>{t('unverified.setAside')}</Button>
        {mayAccept && main(t('unverified.accept'), accepting(current.alert, protocol), receipt)}
      </>
    );
  }
  return (
    <>
      <Failure of={answer} />
      {role === 'leader' ? (
        main(t('seen'), { kind: 'seen', ...place, body: {} })
      ) : (
        <>
          <Button
            busy={answer.busy}
            onClick={() =>
              answer.run({
                kind: 'clarification',
                ...place,
                body: { via: pack && nextChannel(pack, activation) },
              })
            }
          >
            {t(lastClarification(activation) ? 'stillUnclear' : 'unclear')}
          </Button>
          {main(t('confirm'), receipt)}
        </>
      )}
    </>
  );
}
