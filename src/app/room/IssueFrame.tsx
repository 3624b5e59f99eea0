import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { revisionOf } from '../../core/alerts/thread';
import { findProtocol } from '../../core/protocols/lookup';
import type { Draft } from '../../core/records/envelope';
import type { UnitId } from '../../core/records/ids';
import { type Mode, ofKind } from '../../core/records/record';
import { AlertBand } from '../alert/AlertBand';
import { navigate } from '../shell/location';
import { usePacks, usePhone, useSelf } from '../shell/session';
import { say } from '../text/language';
import { Button } from '../ui/Button';
import { Confirm } from '../ui/Dialog';
import { Facts } from '../ui/Facts';
import { ModeBand } from '../ui/ModeBand';
import { Failure } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { Explained, useAction } from '../ui/useAction';
import { t } from './text';

interface Props {
  title: string;
  back: string;
  mode: Mode | '';
  to: UnitId[];
  /** The alert as the form now states it. It throws `Explained` for what is missing. */
  prepare: () => Promise<Draft<'alert'>>;
  onIssued?: () => void;
  children: ReactNode;
}

/** A form that ends in an alert to other units, after a second look at what will go out. */
export function IssueFrame({ title, back, mode, to, prepare, onIssued, children }: Props): ReactNode {
  const phone = usePhone();
  const packs = usePacks();
  const { roster } = useSelf();
  const [draft, setDraft] = useState<Draft<'alert'>>();
  const review = useAction(async () => {
    const prepared = await prepare();
    if (to.length === 0) throw new Explained(t('units.none'));
    setDraft({ ...prepared, to });
  });
  const issue = useAction(async (reviewed: Draft<'alert'>) => {
    const [alert] = ofKind(await phone.write(reviewed), 'alert');
    onIssued?.();
    if (alert) navigate(`/issue/${revisionOf(alert)}`, { replace: true });
  });
  const protocol = findProtocol(packs, draft?.body.procedure);

  return (
    <>
      {mode && <AlertBand mode={mode} />}
      <Screen
        title={title}
        back={back}
        onSubmit={() => review.run()}
        action={
          <>
            <Failure of={review} />
            <Button type="submit" variant="primary" icon={Send} busy={review.busy}>
              {t('review.open')}
            </Button>
          </>
        }
      >
        {children}
      </Screen>
      {draft && mode && (
        <Confirm
          title={t('review.title')}
          confirm={t(`review.${mode}`)}
          danger={mode === 'real'}
          busy={issue.busy}
          onConfirm={() => issue.run(draft)}
          onClose={() => setDraft(undefined)}
        >
          <ModeBand mode={mode} />
          <Facts
            items={[
              [
                t('review.level'),
                protocol ? say(protocol.level.name) : t(draft.body.ends ? 'review.ends' : 'review.noLevel'),
              ],
              [t('review.hazard'), protocol ? say(protocol.hazard.name) : draft.body.headline],
              [t('review.subject'), Object.values(draft.body.blanks ?? {}).join(', ')],
              [t('units.label'), to.map((id) => roster.units.get(id)?.name).join(', ')],
              [t('review.readers'), t(draft.circle === 'public' ? 'review.everyone' : 'review.staff')],
            ]}
          />
          <Failure of={issue} />
        </Confirm>
      )}
    </>
  );
}
