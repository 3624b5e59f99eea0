import { standing } from '../records/corrections';
import type { Id } from '../records/ids';
import type { Mode, RecordOf } from '../records/record';

/** `unverified` marks an alert whose signer this device does not know. */
export type Alert = RecordOf<'alert'> & { unverified?: boolean };
export type Join = RecordOf<'join'>;

/** An alert with its updates and its cancellation. */
export interface Thread {
  /** The name of its first known revision. It can change as records arrive; any of `names` finds the thread. */
  id: Id;
  mode: Mode;
  /** An unverified alert is a thread of its own, so that it raises, lowers and ends nothing. */
  verified: boolean;
  alerts: Alert[];
  /** The joins that stand. */
  joins: Join[];
  /** Every revision that it holds or refers to, with all those that the revision follows. */
  names: ReadonlyMap<Id, ReadonlySet<Id>>;
}

export function revisionOf(alert: Alert): Id {
  return alert.body.name ?? alert.id;
}

/** Issued by a room or taken from a feed, rather than written down in a unit. */
export function isOfficial(alert: Alert): boolean {
  return !alert.unverified && (alert.body.origin === 'room' || alert.body.origin === 'feed');
}

/** What must stay the same for one receipt and one timeline to hold. */
export function levelOf({ body }: Pick<Alert, 'body'>): string {
  return body.ends ? 'ended' : (body.procedure ?? `severity ${body.severity}`);
}

/** Whether an alert was declared after a lower level was, so that it cannot be a copy of anything from before that. */
export function roseAfter({ body }: Alert, { body: fall }: Alert): boolean {
  return !body.ends && (!!fall.ends || fall.severity < body.severity) && fall.declared < body.declared;
}

/** The revisions that a record links: its own first, then those before it. A stranger's word links nothing. */
export function linksOf(record: Alert | Join): Id[] {
  const about = record.about ? [record.about] : [];
  if (record.kind === 'join') return [...about, record.body.earlier];
  if (record.unverified) return [revisionOf(record)];
  return [revisionOf(record), ...about, ...(record.body.after ?? [])];
}

/** Groups revisions into threads. The result is the same in any order of arrival. */
export function threadsOf(alerts: readonly Alert[], joins: readonly Join[] = []): Thread[] {
  const verified = alerts.filter(({ unverified }) => !unverified);
  const known = new Set(verified.map((alert) => `${alert.mode}/${revisionOf(alert)}`));
  const strangers = alerts.filter((alert) => !known.has(`${alert.mode}/${revisionOf(alert)}`));
  return [...connected([...verified, ...standing(joins)]), ...strangers.map((alert) => [alert])]
    .flatMap((records) => threadOf(records) ?? [])
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Union-find over names. Modes never mix, even if a drill names a real revision. */
function connected(records: (Alert | Join)[]): (Alert | Join)[][] {
  const parents = new Map<string, string>();
  const root = (record: Alert | Join, name: Id): string => {
    const start = `${record.mode}/${name}`;
    let top = start;
    for (let next = parents.get(top); next; next = parents.get(top)) top = next;
    if (top !== start) parents.set(start, top);
    return top;
  };
  for (const record of records) {
    const [first, ...others] = new Set(linksOf(record).map((name) => root(record, name)));
    for (const other of others) if (first) parents.set(other, first);
  }
  const groups = new Map<string, (Alert | Join)[]>();
  for (const record of records) {
    const top = root(record, linksOf(record)[0] ?? '');
    const group = groups.get(top);
    if (group) group.push(record);
    else groups.set(top, [record]);
  }
  return [...groups.values()];
}

function threadOf(records: (Alert | Join)[]): Thread | undefined {
  const alerts = records.filter((record) => record.kind === 'alert');
  const names = ancestry(records, alerts);
  const depth = (alert: Alert): number => names.get(revisionOf(alert))?.size ?? 0;
  alerts.sort((a, b) => depth(a) - depth(b) || a.body.declared - b.body.declared || (a.id < b.id ? -1 : 1));
  const [first] = alerts;
  if (!first) return undefined;
  const joins = records.filter((record) => record.kind === 'join').sort((a, b) => (a.id < b.id ? -1 : 1));
  return { id: revisionOf(first), mode: first.mode, verified: !first.unverified, alerts, joins, names };
}

/** For each name, everything that it follows: what was signed, and two things that go without saying. */
function ancestry(records: (Alert | Join)[], alerts: Alert[]): Map<Id, Set<Id>> {
  const direct = new Map<Id, Id[]>(records.flatMap(linksOf).map((name) => [name, []]));
  for (const [name = '', ...earlier] of records.map(linksOf)) direct.get(name)?.push(...earlier);
  const signed = closure(direct);
  const follows = (a: Alert, b: Alert): boolean => signed.get(revisionOf(a))?.has(revisionOf(b)) ?? false;
  const depth = (alert: Alert): number =>
    Math.max(alert.body.follows ?? 0, signed.get(revisionOf(alert))?.size ?? 0);

  const officials = alerts.filter(isOfficial);
  const inFull = new Set(officials.filter(({ body }) => !body.short).map(revisionOf));

  for (const official of officials) {
    // A short form has room for few predecessors, so it gives their number, which serves until the full list comes.
    const counted =
      official.body.short && inFull.has(revisionOf(official)) ? 0 : (official.body.follows ?? 0);
    for (const other of alerts) {
      if (follows(other, official) || follows(official, other)) continue;
      // The room's later cancellation must also end a unit's radio copy of the same level, which it never saw.
      const isItsCopy =
        !isOfficial(other) &&
        levelOf(other) === levelOf(official) &&
        !officials.some((fall) => follows(fall, official) && roseAfter(other, fall));
      const isUnlisted = isOfficial(other) && depth(other) < counted;
      if (isItsCopy || isUnlisted) direct.get(revisionOf(official))?.push(revisionOf(other));
    }
  }
  return closure(direct);
}

function closure(direct: Map<Id, Id[]>): Map<Id, Set<Id>> {
  const all = new Map<Id, Set<Id>>();
  for (const [name, earlier] of direct) {
    const found = new Set(earlier);
    // A set's iterator also visits what is added on the way.
    for (const each of found) for (const further of direct.get(each) ?? []) found.add(further);
    found.delete(name);
    all.set(name, found);
  }
  return all;
}

/** Whether revision `later` has taken the place of `earlier`. Two that claim to follow each other both stand. */
export function supersedes({ names }: Thread, later: Id, earlier: Id): boolean {
  return !!names.get(later)?.has(earlier) && !names.get(earlier)?.has(later);
}
