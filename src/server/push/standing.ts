import { setImmediate as nextTurn } from 'node:timers/promises';
import { activationsOf, type Activation } from '../../core/activations/activation';
import { isOfficial, linksOf } from '../../core/alerts/thread';
import { KINDS } from '../../core/records/catalogue';
import type { Id, UnitId } from '../../core/records/ids';
import { ofKind, type RecordOf } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { mayRead } from '../../core/trust/access';
import type { Member } from '../../core/trust/roster';
import { resolveUnit } from '../../core/trust/tree';
import type { Context } from '../context';
import { inSlices, slices } from '../database/slices';
import type { Database } from '../database/tables';
import { openStored } from '../log/stored';
import type { LoggedAlert } from './plan';

export type Logged = RecordOf & { arrived: Seconds };

/** The activation that a member's phone would show if it were in sync, while this alert is the one that it shows. */
export type Standing = (member: Member) => Activation<Logged> | undefined;

const ANSWERS = ['receipt', 'clarification', 'closing', 'seen'] as const;

/** Reads an alert's thread and all the answers to it once, to be asked about thousands of phones. */
export async function readStanding({ db, log: { roster } }: Context, alert: LoggedAlert): Promise<Standing> {
  const { places, names } = await threadOf(db, linksOf(alert));
  const codes = ANSWERS.map((kind) => KINDS[kind].code);
  const records = db.selectFrom('records').selectAll();
  const rows = [
    ...(await inSlices(places, (slice) => records.where('place', 'in', slice))),
    ...(await inSlices(names, (slice) => records.where('about', 'in', slice).where('code', 'in', codes))),
  ];

  // Most records concern one unit, and filing them spares each phone a walk through all the others'.
  const shared: Logged[] = [];
  const byUnit = new Map<UnitId, Logged[]>();
  for (const slice of slices(rows, 200)) {
    for (const record of ofKind(await openStored(slice), 'alert', 'join', ...ANSWERS)) {
      const unit = resolveUnit(roster, record.unit);
      if (record.kind === 'alert' && (isOfficial(record) || record.to.length > 0)) shared.push(record);
      else byUnit.set(unit, [...(byUnit.get(unit) ?? []), record]);
    }
    await nextTurn();
  }

  return (member) => {
    const { unit, role, key } = member;
    const held = [...shared, ...(byUnit.get(unit) ?? [])].filter((record) => mayRead(record, member, roster));
    return activationsOf(
      { alerts: ofKind(held, 'alert'), joins: ofKind(held, 'join'), records: held },
      { unit, leader: role === 'leader' ? key : undefined },
      roster,
    ).find(({ current }) => current.alert.id === alert.id);
  };
}

/** Every alert and join that a chain of links leads to from these revisions. */
async function threadOf(db: Database, start: Id[]): Promise<{ places: number[]; names: Id[] }> {
  const links = db.selectFrom('push_links').selectAll();
  const places = new Set<number>();
  const names = new Set(start);
  for (let next = start; next.length > 0;) {
    const linked = await inSlices(next, (slice) => links.where('name', 'in', slice));
    const found = [...new Set(linked.map(({ place }) => place))].filter((place) => !places.has(place));
    for (const place of found) places.add(place);
    const further = await inSlices(found, (slice) => links.where('place', 'in', slice));
    next = [...new Set(further.map(({ name }) => name))].filter((name) => !names.has(name));
    for (const name of next) names.add(name);
  }
  return { places: [...places], names: [...names] };
}
