import { type ReactNode, useState } from 'react';
import { findProtocol } from '../../../core/protocols/lookup';
import type { Draft } from '../../../core/records/envelope';
import type { UnitId } from '../../../core/records/ids';
import type { Mode } from '../../../core/records/record';
import { blanksToAsk } from '../../../core/room/message';
import { formatDateTime } from '../../../core/time/zoned';
import { usePacks, useSelf } from '../../shell/session';
import { say } from '../../text/language';
import { Checkbox } from '../../ui/Checkbox';
import { Confirm } from '../../ui/Dialog';
import { Facts } from '../../ui/Facts';
import { LevelBadge } from '../../ui/LevelBadge';
import { ModeBand } from '../../ui/ModeBand';
import { Failure, Notice } from '../../ui/Notice';
import { Explained, useAction } from '../../ui/useAction';
import { ReachSummary, someNames } from './ReachSummary';
import { t } from './text';

export type Outgoing = Draft<'alert'> & { to: UnitId[]; mode: Mode };

interface Props {
  draft: Outgoing;
  onIssue: () => Promise<void>;
  onClose: () => void;
}

/** The second step. A real alert also takes a tick, which no double tap or held key can give. */
export function Review({ draft: { body, to, mode, circle }, onIssue, onClose }: Props): ReactNode {
  const { roster, unit } = useSelf();
  const protocol = findProtocol(usePacks(), body.procedure);
  const [sure, setSure] = useState(false);
  const issue = useAction(async () => {
    if (mode === 'real' && !sure) throw new Explained(t('review.unsure'));
    await onIssue();
  });
  const subject = protocol?.procedure.subject ?? [];
  const empty = [...subject, ...(protocol ? blanksToAsk(protocol).now : [])]
    .filter((id) => !body.blanks?.[id])
    .flatMap((id) => protocol?.pack.blanks[id] ?? []);
  const about = [protocol && say(protocol.hazard.name), ...subject.map((id) => body.blanks?.[id])];

  return (
    <Confirm
      title={t('review.title')}
      confirm={t(`review.${mode}`)}
      danger={mode === 'real'}
      busy={issue.busy}
      onConfirm={() => issue.run()}
      onClose={onClose}
    >
      <ModeBand mode={mode} />
      <p className="cluster">
        {protocol ? <LevelBadge level={protocol.level} /> : t(body.ends ? 'review.ends' : 'review.noLevel')}{' '}
        <strong>{about.filter(Boolean).join(' · ')}</strong>
      </p>
      <Facts
        items={[
          [t('message.headline'), body.headline],
          [t('message.instruction'), <span className="alert-brief">{body.instruction}</span>],
          [t('units.label'), someNames(to.map((id) => roster.units.get(id)?.name ?? '?'))],
          [t('review.declared'), formatDateTime(body.declared, unit.zone)],
          [t('message.by'), body.by],
        ]}
      />
      <ReachSummary to={to} isPublic={circle === 'public'} />
      {empty.length > 0 && (
        <p className="muted small">
          {t('review.blanks', { names: empty.map(({ label }) => say(label)).join(', ') })}
        </p>
      )}
      {mode === 'real' && (
        <Notice tone="warning">
          <Checkbox label={t('review.sure')} checked={sure} onChange={setSure} />
        </Notice>
      )}
      <Failure of={issue} />
    </Confirm>
  );
}
