import { FileUp, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDateTime } from '../../core/time/zoned';
import { AlertRow } from '../alert/AlertRow';
import { nameIn } from '../alert/heading';
import { useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { ButtonLink } from '../ui/Button';
import { Empty } from '../ui/Empty';
import { List } from '../ui/List';
import { Screen } from '../ui/Screen';
import { readIssued } from './read';
import { t } from './text';

export default function Issued(): ReactNode {
  const { zone } = useSelf().unit;
  const issued = useLive(readIssued, []);
  return (
    <Screen
      title={t('title')}
      back="/"
      action={
        <>
          <ButtonLink href="/issue/file" icon={FileUp}>
            {t('cap.title')}
          </ButtonLink>
          <ButtonLink href="/issue/new" variant="primary" icon={Send}>
            {t('new')}
          </ButtonLink>
        </>
      }
    >
      {issued?.length === 0 && <Empty icon={Send} title={t('none')} />}
      <List>
        {issued?.map((each) => (
          <AlertRow
            key={`${each.thread.mode}/${each.thread.id}`}
            situation={each}
            href={`/issue/${nameIn(each)}`}
            detail={formatDateTime(each.current.declared, zone)}
          />
        ))}
      </List>
    </Screen>
  );
}
