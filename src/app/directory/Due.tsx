import { BookUser, ListOrdered } from 'lucide-react';
import type { ReactNode } from 'react';
import { channelOrder } from '../../core/directory/ways';
import { walkOf } from '../../core/directory/walk';
import { useOwnPack } from '../shell/session';
import { useLive } from '../shell/useLive';
import { Row } from '../ui/List';
import { readDirectory } from './read';
import { t } from './text';
import { useDoubts } from './useDoubts';

/** What the directory lacks, while there is still time to mend it. */
export default function Due(): ReactNode {
  const directory = useLive((phone) => readDirectory(phone), []);
  const doubts = useDoubts(directory);
  const order = channelOrder(useOwnPack());
  if (!directory) return null;
  if (directory.contacts.size === 0) {
    return (
      <Row icon={BookUser} title={t('due.noContacts')} detail={t('due.noContactsHint')} href="/directory" />
    );
  }
  const gaps = directory.chains
    .flatMap((chain) => walkOf(chain, directory, [], order).steps)
    .filter(({ state }) => state === 'empty').length;
  return (
    <>
      {doubts.size > 0 && (
        <Row icon={BookUser} title={t('due.contacts', { count: doubts.size })} href="/directory?due" />
      )}
      {directory.chains.length === 0 && <Row icon={ListOrdered} title={t('due.noChains')} href="/chains" />}
      {gaps > 0 && <Row icon={ListOrdered} title={t('due.gaps', { count: gaps })} href="/chains" />}
    </>
  );
}
