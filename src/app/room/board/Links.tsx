import { ClipboardPaste, FileCheck, Presentation, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredBoard } from '../../../device/board';
import { nameIn } from '../../alert/heading';
import { Slot } from '../../shell/Slot';
import { List, Row } from '../../ui/List';
import { t } from './text';

declare module '../../shell/manifest' {
  interface Slots {
    /** A `Row` among the things that a room can do with an alert's board. */
    board: { board: StoredBoard };
  }
}

export function Links({ board }: { board: StoredBoard }): ReactNode {
  const name = nameIn(board.situation);
  return (
    <div className="board-links">
      <List label={t('links.title')}>
        <Row icon={ClipboardPaste} title={t('links.paste')} href="/receive" />
        <Row icon={QrCode} title={t('links.send')} href={`/send/alert/${name}`} />
        <Row icon={Presentation} title={t('links.wall')} href={`/wall/${name}`} />
        <Slot name="board" board={board} />
        <Row icon={FileCheck} title={t('links.export')} href={`/export/${name}`} />
      </List>
    </div>
  );
}
