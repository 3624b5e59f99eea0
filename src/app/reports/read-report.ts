import type { Pack } from '../../core/protocols/pack';
import type { Id } from '../../core/records/ids';
import { type Consolidated, consolidate } from '../../core/reports/consolidated';
import { verdictsOf } from '../../core/reports/verdict';
import type { Roster, Unit } from '../../core/trust/roster';
import { readBoard, type StoredBoard } from '../../device/board';
import type { Stored } from '../../device/database';
import { readPacks } from '../../device/packs';
import type { Phone } from '../../device/phone';
import { recordsOfKind } from '../../device/read';
import { readSelf } from '../../device/self';

/** All that the consolidated report says, on screen, on paper or in a workbook. */
export interface Report {
  board: StoredBoard;
  figures: Consolidated;
  verdicts: Stored<'verdict'>[];
  room: Unit;
  roster: Roster;
  /** The room's own first. */
  packs: readonly Pack[];
}

/** This room's report on the level that a revision is of. It can run in a live query. */
export async function readReport(phone: Phone, name: Id): Promise<Report | null> {
  const [self, board, verdicts, packs] = await Promise.all([
    readSelf(phone),
    readBoard(phone, name, true),
    recordsOfKind(phone, 'verdict'),
    readPacks(phone),
  ]);
  if (!self || !board) return null;
  const { unit: room, roster } = self;
  return {
    board,
    figures: consolidate(board),
    verdicts: verdictsOf(verdicts, board, room.id, roster),
    room,
    roster,
    packs: packs.toSorted((a, b) => +(b.id === room.pack) - +(a.id === room.pack)),
  };
}
