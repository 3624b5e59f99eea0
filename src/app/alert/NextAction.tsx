import { ClipboardCheck, ListChecks, NotebookPen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { stepName, type Timeline } from '../../core/activations/steps';
import type { Protocol } from '../../core/protocols/lookup';
import type { Stored } from '../../device/database';
import { Lazy } from '../shell/Lazy';
import { say } from '../text/language';
import { Button, ButtonLink } from '../ui/Button';
import { nameIn } from './heading';
import type { AlertProps } from './slots';
import type { ResultTarget } from './steps/ResultSheet';
import { t } from './text';

const resultSheet = () => import('./steps/ResultSheet');
const waitingAction = () => import('./waiting/WaitingAction');
const closeSheet = () => import('./CloseSheet');

/** With no step left, something is still to come: a bulletin, or the order to return. */
function isWaiting({ pack, level, procedure }: Protocol, { afterWait }: Timeline): boolean {
  return (
    afterWait.length > 0 ||
    !!pack.bulletinMinutes?.[level.id] ||
    (!!pack.aftermath && procedure.id === pack.localEvacuation)
  );
}

/** The one big button of an alert that has been confirmed. */
export function NextAction({
  timeline,
  ...alert
}: AlertProps & { timeline: Timeline<Stored> | undefined }): ReactNode {
  const { activation, protocol } = alert;
  // What was next at the tap: another phone may log that step while the sheet is open.
  const [sheet, setSheet] = useState<ResultTarget | 'close'>();
  const onClose = (): void => setSheet(undefined);
  const { ends, origin } = activation.current.alert.body;
  const step = timeline?.next?.step;

  let button: ReactNode;
  if (activation.closing) {
    button = (
      <ButtonLink href={`/log/${nameIn(activation)}`} large icon={NotebookPen}>
        {t('next.log')}
      </ButtonLink>
    );
  } else if (!protocol && !ends && origin !== 'local') {
    button = (
      <ButtonLink href={`/alert/${nameIn(activation)}/procedure`} variant="primary" large icon={ListChecks}>
        {t('next.choose')}
      </ButtonLink>
    );
  } else if (protocol && step) {
    button = (
      <Button variant="primary" large icon={ClipboardCheck} onClick={() => setSheet({ step, replaces: [] })}>
        <span className="alert-next">
          {t('next.result')} <small>{say(stepName(protocol.pack, step))}</small>
        </span>
      </Button>
    );
  } else if (protocol && timeline && isWaiting(protocol, timeline)) {
    button = <Lazy load={waitingAction} props={{ activation, protocol, timeline }} />;
  } else {
    button = (
      <Button variant="primary" large icon={NotebookPen} onClick={() => setSheet('close')}>
        {t('next.close')}
      </Button>
    );
  }
  return (
    <>
      {button}
      {sheet === 'close' && <Lazy load={closeSheet} props={{ activation, pending: 0, onClose }} />}
      {sheet && sheet !== 'close' && (
        <Lazy load={resultSheet} props={{ activation, target: sheet, onClose }} />
      )}
    </>
  );
}
