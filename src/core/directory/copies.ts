import { entities, replacing } from '../records/corrections';
import type { Draft } from '../records/envelope';
import type { KeyId } from '../records/ids';
import { ofKind, type RecordOf } from '../records/record';
import type { Roster } from '../trust/roster';
import { ownedBy, withDeputies, type Chain, type Contact, type Directory } from './directory';

/** A leader may not read the directory, so staff write them a copy of their own chains and of the people in them. */

type CopyKind = 'chainCopy' | 'contactCopy';
export type Copy = RecordOf<CopyKind>;

function chainCopy({ id, name, hazards, steps, version }: Chain): Draft<CopyKind> {
  return { kind: 'chainCopy', about: id, body: { name, hazards, steps, source: version } };
}

/** The note is left out: it is the unit's own, and may hold an address. */
function contactCopy(contact: Contact): Draft<CopyKind> {
  const { id, deputy, version, name, role, institution, phones, callSign, email } = contact;
  const details = { name, role, institution, phones, callSign, email };
  return { kind: 'contactCopy', about: id, body: { deputy, source: version }, details };
}

function withdrawal(copy: Copy): Draft<CopyKind> {
  const { about } = copy;
  const body = { source: copy.body.source, withdrawn: true };
  return copy.kind === 'chainCopy'
    ? { kind: 'chainCopy', about, body: { ...body, name: '', hazards: [], steps: [] } }
    : { kind: 'contactCopy', about, body };
}

/** A key that this phone does not know may be a leader whom another phone met: taking their copy would start a tug of war. */
function isStillLeader(key: KeyId, { unit }: Directory, { members }: Roster): boolean {
  const member = members.get(key);
  return !member || (!member.revoked && member.unit === unit);
}

function dueTo(leader: KeyId, directory: Directory): Draft<CopyKind>[] {
  const chains = directory.chains.filter(({ leaders }) => leaders.includes(leader));
  const people = chains.flatMap(({ steps }) =>
    steps.flatMap(({ contact }) => withDeputies(directory, contact)),
  );
  return [...[...new Set(people)].map(contactCopy), ...chains.map(chainCopy)];
}

/** What to write so that each leader has just what the directory now gives them. Nothing, once that is so. */
export function copiesToWrite(directory: Directory, copies: readonly Copy[], roster: Roster): Draft[] {
  const own = ownedBy(copies, directory.unit, roster);
  const leaders = new Set([
    ...directory.chains.flatMap((chain) => chain.leaders),
    ...own.flatMap(({ readers }) => readers),
  ]);
  return [...leaders].flatMap((leader) => {
    const due = isStillLeader(leader, directory, roster) ? dueTo(leader, directory) : [];
    const held = new Map(
      entities(own.filter(({ readers }) => readers.includes(leader))).map((copy) => [copy.id, copy]),
    );
    const changed = due.filter(
      ({ about, body }) => held.get(about ?? '')?.current.body.source !== body.source,
    );
    const surplus = [...held.values()].filter(({ id }) => !due.some(({ about }) => about === id));
    return [...changed, ...surplus.map(({ current }) => withdrawal(current))].map((draft) => {
      const replaces = replacing(held.get(draft.about ?? '')?.versions ?? []);
      return { ...draft, readers: [leader], body: { ...draft.body, replaces } } as Draft;
    });
  });
}

/** An erasure of a contact. It names every leader who ever had a copy, since they may have left the unit. */
export function erasureOf(
  contact: Contact,
  { unit }: Directory,
  about: readonly RecordOf[],
): Draft<'erasure'> {
  const readers = new Set(ofKind(about, 'contactCopy').flatMap((copy) => copy.readers));
  return { kind: 'erasure', about: contact.id, unit, readers: [...readers], body: {} };
}
