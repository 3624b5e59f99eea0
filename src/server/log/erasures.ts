import { KINDS } from '../../core/records/catalogue';
import type { Id } from '../../core/records/ids';
import { ofKind, type AnyRecord } from '../../core/records/record';
import { erases } from '../../core/trust/access';
import type { Tree } from '../../core/trust/tree';
import { inSlices } from '../database/slices';
import type { Database } from '../database/tables';

const subjectsOf = (records: readonly AnyRecord[]): Id[] => [
  ...new Set(records.flatMap(({ about }) => about ?? [])),
];

/** The ids of those of these records whose details an erasure in the log has reached. */
export async function findErased(db: Database, records: readonly AnyRecord[], tree: Tree): Promise<Set<Id>> {
  const personal = records.filter(({ body }) => body.details);
  const erasures = await inSlices(subjectsOf(personal), (subjects) =>
    db
      .selectFrom('records')
      .select(['unit', 'about'])
      .where('about', 'in', subjects)
      .where('code', '=', KINDS.erasure.code),
  );
  const erased = personal.filter((record) => erasures.some((erasure) => erases(erasure, record, tree)));
  return new Set(erased.map(({ id }) => id));
}

/** Drops the details that the erasures among these records reach, from the log and from what is held. */
export async function applyErasures(db: Database, records: readonly AnyRecord[], tree: Tree): Promise<void> {
  const erasures = ofKind(records, 'erasure');
  for (const table of ['records', 'held'] as const) {
    const candidates = await inSlices(subjectsOf(erasures), (subjects) =>
      db
        .selectFrom(table)
        .select(['id', 'unit', 'about'])
        .where('about', 'in', subjects)
        .where('erased', '=', 0),
    );
    const reached = candidates.filter((row) => erasures.some((erasure) => erases(erasure, row, tree)));
    await inSlices(
      reached.map(({ id }) => id),
      (ids) => db.updateTable(table).set({ sidecar: null, erased: 1 }).where('id', 'in', ids),
    );
  }
}
