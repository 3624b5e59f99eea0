import { type ReactNode, useState } from 'react';
import { formatDateTime } from '../../../core/time/zoned';
import type { Member, Unit } from '../../../core/trust/roster';
import { isCode } from '../../../device/api';
import type { Reception } from '../../../device/receive';
import { restore } from '../../../device/relay/backup';
import type { Bundle } from '../../../formats/bundle/bundle';
import { useOptionalSelf, usePhone } from '../../shell/session';
import { Button, ButtonLink } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { Facts } from '../../ui/Facts';
import { Failure, Notice } from '../../ui/Notice';
import { Explained, useAction } from '../../ui/useAction';
import { t } from '../text';
import { Received } from './Received';

/** A backup is never taken unasked: restoring it makes another key's records count as this phone's. */
export function Restore({
  bundle,
  owner,
}: {
  bundle: Bundle;
  owner: { member: Member; unit: Unit };
}): ReactNode {
  const phone = usePhone();
  const self = useOptionalSelf();
  const [receptions, setReceptions] = useState<Reception[]>();
  const run = useAction(async () => {
    try {
      setReceptions(await restore(phone, bundle, owner));
    } catch (error) {
      throw isCode(error, 'other-server') ? new Explained(t('restore.otherServer')) : error;
    }
  });

  if (receptions && self) {
    const isOrphan = bundle.cover.server && !self.server;
    return (
      <>
        <Notice tone="good" title={t('restore.done')}>
          {isOrphan && t('restore.rejoin')}
        </Notice>
        <ButtonLink href="/" variant="primary">
          {t('restore.enter')}
        </ButtonLink>
        <Received receptions={receptions} />
      </>
    );
  }
  return (
    <Card>
      <Facts
        items={[
          [t('restore.whose'), `${owner.member.name} · ${owner.unit.name}`],
          [t('restore.made'), formatDateTime(bundle.cover.made, owner.unit.zone)],
          [t('restore.records'), bundle.records.length],
        ]}
      />
      <p>{t(self ? 'restore.merges' : 'restore.becomes')}</p>
      <Failure of={run} />
      <Button variant="primary" busy={run.busy} onClick={() => run.run()}>
        {t(run.busy ? 'restore.busy' : 'restore.confirm')}
      </Button>
    </Card>
  );
}
