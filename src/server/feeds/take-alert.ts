import { nameOf, type Id, type UnitId } from '../../core/records/ids';
import { LIMITS } from '../../core/records/limits';
import { addressing } from '../../core/sources/addressing';
import { attachmentsOf } from '../../formats/cap/attachments';
import type { ChosenInfo } from '../../formats/cap/choose-info';
import type { ReadCap } from '../../formats/cap/message';
import { capToAlert } from '../../formats/cap/to-alert';
import type { ServerDraft } from '../log/ingest';
import { audienceOf, isOld } from './audience';
import { isSignable, keepFiles, undelivered, type Delivery, type Intake } from './delivery';
import { holdersOf, recall, recallThreads, remember, scopeOf } from './memory';
import type { PlacedUnit } from './territories';

/** One CAP message, as the records that take it to the units concerned. */
export async function takeAlert(message: ReadCap, intake: Intake): Promise<Delivery> {
  const { turn, feed, packs } = intake;
  const { db, now } = turn;
  const tree = turn.register.roster;
  const terms = { origin: 'feed', received: now, testIsLive: feed.test_is_live === 1 } as const;
  const [first] = message.infos;
  const plain = await capToAlert(message, { info: first, coverage: 'inside' }, { ...terms, packs: [] });
  if (!plain?.draft.body.name || !isSignable(plain.draft)) return undelivered('ignored');

  const scope = scopeOf(feed, plain.draft.mode);
  const sent = message.sent ?? now;
  let { name, after: cited = [] } = plain.draft.body;
  let seen = await recall(db, scope, name);
  // CAP forbids it, but an agency may issue a change under the same identifier.
  if (seen?.sent && message.sent && message.sent > seen.sent) {
    [name, cited] = [await nameOf(name, String(sent)), [...cited, name]];
    seen = await recall(db, scope, name);
  }
  if (seen) return undelivered(seen.sent === null ? 'superseded' : 'repeat');

  const thread = await recallThreads(db, scope, cited);
  const others = thread.filter((row) => !cited.includes(row.name));
  if (others.some((row) => (row.sent ?? 0) > sent)) return undelivered('superseded');
  // Many agencies cite only the first message. Two sent at one moment are for different places, and both stand.
  const earlier = thread.filter((row) => cited.includes(row.name) || (row.sent ?? 0) < sent);
  const after: Id[] = [...new Set([...earlier.map((row) => row.name), ...cited])].slice(-LIMITS.links);
  const event = thread.find((row) => row.event)?.event;

  const units = await intake.units();
  const audience = audienceOf(message, {
    units,
    tree,
    now,
    country: feed.country,
    holders: holdersOf(thread),
  });
  const drafts: ServerDraft[] = [];
  for (const { chosen, pack, members } of alike(message, audience)) {
    const own = packs.filter(({ id }) => id === pack);
    const alert = await capToAlert(message, chosen, { ...terms, packs: own, event });
    if (!alert || !isSignable(alert.draft)) continue;
    const files = await keepFiles(turn, attachmentsOf(message, chosen.info));
    const body = { ...alert.draft.body, name, after: after.length > 0 ? after : undefined, files };
    drafts.push(
      ...addressing(members, feed.unit, tree).map((header) => ({ ...alert.draft, ...header, body })),
    );
  }

  const reached = [...audience.keys()].map(({ id }) => id);
  const about = first && `${first.event} ${first.headline}`.slice(0, LIMITS.line);
  await remember(db, scope, { name, sent, event: about, cited, units: reached }, thread);
  if (drafts.length === 0) return undelivered(isOld(message, first, now) ? 'old' : 'no-unit');
  return { outcome: 'delivered', units: reached.length, drafts };
}

interface Group {
  chosen: ChosenInfo;
  pack: string;
  members: Set<UnitId>;
}

/** Units that can share a record: they have the same block, the same doubt and the same pack. */
function alike({ infos }: ReadCap, audience: Map<PlacedUnit, ChosenInfo>): Group[] {
  const groups = new Map<string, Group>();
  for (const [{ id, pack }, chosen] of audience) {
    const key = [chosen.info && infos.indexOf(chosen.info), chosen.coverage === 'unknown', pack].join();
    const group = groups.get(key) ?? { chosen, pack, members: new Set() };
    groups.set(key, group);
    group.members.add(id);
  }
  return [...groups.values()];
}
