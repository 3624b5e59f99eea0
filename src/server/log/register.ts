import { createHash } from 'node:crypto';
import { ownUnitOf, type KeyId, type UnitId } from '../../core/records/ids';
import { ofKind } from '../../core/records/record';
import { buildRoster, type Anchors, type Post, type Roster } from '../../core/trust/roster';
import { isWithin, lineage } from '../../core/trust/tree';
import type { Stored } from './stored';

export const REGISTER_KINDS = ['membership', 'unit', 'adoption', 'successor'] as const;

/** The roster with the records behind it. It never changes, so a request can rely on one from start to end. */
export interface Register {
  roster: Roster;
  anchors: Anchors;
  /** The records about each unit, or about the key whose self-made unit that is. */
  subjects: ReadonlyMap<UnitId, readonly Stored[]>;
  /** Adoptions of former phones, which follow their heir's membership. */
  claims: readonly { former: KeyId; heir: KeyId }[];
  successors: readonly Stored[];
  /** The first parent of each unit that has had another. */
  origins: ReadonlyMap<UnitId, UnitId>;
}

export function emptyRegister(anchors: Anchors): Register {
  const roster = buildRoster([], anchors);
  return { roster, anchors, subjects: new Map(), claims: [], successors: [], origins: new Map() };
}

/** The memberships and adoptions of a key, or the versions of a unit. */
export function recordsAbout({ subjects }: Register, id: string): Stored[] {
  return (subjects.get(ownUnitOf(id)) ?? []).filter(({ about }) => about === id);
}

/** Gives what `buildRoster` would over all the records, running it only over the subjects that these touch. */
export function extend(register: Register, records: readonly Stored[]): Register {
  const added = ofKind(records, ...REGISTER_KINDS);
  if (added.length === 0) return register;

  const subjects = new Map(register.subjects);
  const claims = [...register.claims];
  const touched = new Set<UnitId>();
  for (const record of added) {
    if (record.kind === 'successor' || !record.about) continue;
    const subject = ownUnitOf(record.about);
    subjects.set(subject, [...(subjects.get(subject) ?? []), record]);
    touched.add(subject);
    if (record.kind === 'adoption' && record.body.by)
      claims.push({ former: record.about, heir: record.body.by });
  }
  for (const { former, heir } of claims) if (touched.has(ownUnitOf(heir))) touched.add(ownUnitOf(former));
  const heirs = claims
    .filter(({ former }) => touched.has(ownUnitOf(former)))
    .map(({ heir }) => ownUnitOf(heir));

  const successors = [...register.successors, ...ofKind(added, 'successor')];
  const relevant = [...new Set([...touched, ...heirs])].flatMap((subject) => subjects.get(subject) ?? []);
  const part = buildRoster([...relevant, ...successors], register.anchors);

  const merged = <T>(
    whole: ReadonlyMap<string, T>,
    fresh: ReadonlyMap<string, T>,
  ): ReadonlyMap<string, T> => {
    const entries = [...fresh].filter(([id]) => touched.has(ownUnitOf(id)));
    if (entries.length === 0) return whole;
    const copy = new Map(whole);
    for (const [id, value] of entries) copy.set(id, value);
    return copy;
  };
  const roster: Roster = {
    members: merged(register.roster.members, part.members),
    units: merged(register.roster.units, part.units),
    adopted: merged(register.roster.adopted, part.adopted),
    serverKeys: part.serverKeys,
  };

  const origins = new Map(register.origins);
  for (const unit of touched) {
    const parents = ofKind(subjects.get(unit) ?? [], 'unit').map(({ body }) => body.parent ?? '');
    if (new Set(parents).size > 1) origins.set(unit, parents[0] ?? '');
  }
  return { ...register, roster, subjects, claims, successors, origins };
}

/**
 * A short name for what a post may read: it changes when that does, and not when units are added or move about
 * inside it. The units that have crossed the edge of its subtree, in or out, say all that moves have done to it.
 */
export function scopeOf({ roster, origins }: Register, { role, unit }: Post): string {
  const crossed = [...origins]
    .filter(([moved, origin]) => isWithin(roster, moved, unit) !== isWithin(roster, origin, unit))
    .map(([moved]) => moved);
  const facts = JSON.stringify([role, lineage(roster, unit), crossed.sort()]);
  return createHash('sha256').update(facts).digest('base64url').slice(0, 8);
}
