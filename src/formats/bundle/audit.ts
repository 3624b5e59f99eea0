import type { Pack } from '../../core/protocols/pack';
import { fromBase64url, toBase64url, utf8, type Bytes } from '../../core/records/bytes';
import { isSignedBy, open } from '../../core/records/envelope';
import { hashOf, keyIdOf, type Id, type KeyId } from '../../core/records/ids';
import { sign, verify, type Signer } from '../../core/records/keys';
import { ofKind, type AnyRecord } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { examine, type Verdict } from '../../core/trust/examine';
import {
  buildRoster,
  ROSTER_KINDS,
  type Anchors,
  type Member,
  type Roster,
  type Unit,
} from '../../core/trust/roster';
import { filesNamedBy, type Bundle, type Cover } from './bundle';

/** Checks a bundle by itself, with no phone and no server. Everything rests on one key. */

export interface Audit {
  /** The key that vouches for the rest: the server's or, with no server, the sender's own. */
  anchor?: { of: 'server' | 'phone'; key: KeyId; publicKey: string };
  sender: KeyId;
  roster: Roster;
  /** One for each of the bundle's records, in order. */
  findings: { record?: AnyRecord; verdict: Verdict }[];
  /** Attachments that no record names by its hash. */
  strayFiles: number;
  /** Absent if the sender signed no list. */
  seal?: { genuine: boolean; missing: Id[]; added: Id[] };
}

// A record starts with a CBOR array and this with text, so neither can pass for the other.
function sealed(made: Seconds, ids: readonly Id[]): Bytes {
  return utf8(['chaski export', made, ...ids].join('\n'));
}

export async function sealOf(signer: Signer, made: Seconds, ids: Id[]): Promise<Cover['seal']> {
  return { ids, signature: toBase64url(await sign(signer, sealed(made, ids))) };
}

/** Whose bundle it is, as far as its own records bear that out. */
export async function senderOf(bundle: Bundle): Promise<{ member: Member; unit: Unit } | undefined> {
  const records = (await Promise.all(bundle.records.map(open))).filter((each) => typeof each !== 'string');
  const roster = await rosterFrom(await anchorOf(bundle.cover, records), records);
  const member = roster.members.get(await keyIdOf(fromBase64url(bundle.cover.from)));
  const unit = member && roster.units.get(member.unit);
  return member && unit && { member, unit };
}

/** `pin` is the id of the key to rest on. Without it, the bundle's own word on that is taken. */
export async function audit(bundle: Bundle, packs: readonly Pack[], pin?: KeyId): Promise<Audit> {
  const opened = await Promise.all(bundle.records.map(open));
  const records = opened.filter((each) => typeof each !== 'string');
  const anchor = await anchorOf(bundle.cover, records, pin);
  const roster = await rosterFrom(anchor, records);

  const verdicts = await Promise.all(
    opened.map(async (record) =>
      typeof record === 'string'
        ? { verdict: record }
        : { record, verdict: await examine(record, roster, packs) },
    ),
  );
  // What the server accepted was signed in good standing, whatever became of its signer since.
  const believed = verdicts.flatMap(({ record, verdict }) =>
    record && verdict === 'accepted' ? record : [],
  );
  const arrived = new Set(ofKind(believed, 'acceptance').flatMap(({ body }) => Object.keys(body.arrivals)));
  const findings = verdicts.map(({ record, verdict }) => ({
    record,
    verdict: verdict === 'held' && record && arrived.has(record.id) ? 'accepted' : verdict,
  }));

  const sender = await keyIdOf(fromBase64url(bundle.cover.from));
  const named = filesNamedBy(records);
  const strayFiles = (await Promise.all(bundle.files.map(hashOf))).filter((hash) => !named.has(hash)).length;
  return { anchor, sender, roster, findings, strayFiles, seal: await checkSeal(bundle.cover, records) };
}

async function anchorOf(
  { server, from }: Cover,
  records: AnyRecord[],
  pin?: KeyId,
): Promise<Audit['anchor']> {
  const later = ofKind(records, 'successor').map(({ body }) => body.publicKey);
  for (const publicKey of server ? [server, ...later] : [from]) {
    const key = await keyIdOf(fromBase64url(publicKey));
    if (!pin || key === pin) return { of: server ? 'server' : 'phone', key, publicKey };
  }
  return undefined;
}

/** Grows outwards from the anchor: each round believes the records that those already believed vouch for. */
async function rosterFrom(anchor: Audit['anchor'], records: AnyRecord[]): Promise<Roster> {
  const anchors: Anchors = anchor?.of === 'server' ? { server: anchor } : { self: anchor?.key };
  const believed = new Set<AnyRecord>();
  for (const record of anchor?.of === 'phone' ? ofKind(records, 'device') : []) {
    const isOwn = record.author === anchor?.key && record.body.publicKey === anchor.publicKey;
    if (isOwn && (await isSignedBy(record, anchor.publicKey))) believed.add(record);
  }
  for (;;) {
    const roster = buildRoster([...believed], anchors);
    const before = believed.size;
    for (const record of ofKind(records, ...ROSTER_KINDS)) {
      if (!believed.has(record) && (await examine(record, roster, [])) === 'accepted') believed.add(record);
    }
    if (believed.size === before) return roster;
  }
}

async function checkSeal({ seal, from, made }: Cover, records: AnyRecord[]): Promise<Audit['seal']> {
  if (!seal) return undefined;
  const [listed, present] = [new Set(seal.ids), new Set(records.map(({ id }) => id))];
  const isSignature = /^[\w-]{86}$/.test(seal.signature);
  return {
    genuine: isSignature && (await verify(from, fromBase64url(seal.signature), sealed(made, seal.ids))),
    missing: [...listed].filter((id) => !present.has(id)),
    added: [...present].filter((id) => !listed.has(id)),
  };
}
