import type { ReactNode } from 'react';
import { confirmedBy } from '../../core/room/curve';
import type { Issued } from '../../core/room/issued';
import { formatDateTime } from '../../core/time/zoned';
import { AlertRow } from '../alert/AlertRow';
import { nameIn } from '../alert/heading';
import { useSelf } from '../shell/session';
import { useBoard } from './board/useBoard';
import { t } from './text';

function Count({ name }: { name: string }): ReactNode {
  const curve = useBoard(name, { plans: false })?.curve;
  return curve && ` · ${t('count', { confirmed: confirmedBy(curve), total: curve.total })}`;
}

/** An issued alert, leading to its board. Counting reads the whole thread, so only the first few are `counted`. */
export function IssuedRow({ issued, counted }: { issued: Issued; counted?: boolean }): ReactNode {
  const { zone } = useSelf().unit;
  const name = nameIn(issued);
  const detail = (
    <>
      {formatDateTime(issued.current.declared, zone)}
      {counted && <Count name={name} />}
    </>
  );
  return <AlertRow situation={issued} href={`/issue/${name}`} detail={detail} />;
}
