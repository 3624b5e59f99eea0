import type { Pack, Procedure } from '../../core/protocols/pack';
import type { BodyOf } from '../../core/records/catalogue';
import type { Draft } from '../../core/records/envelope';
import { type Id, nameOf } from '../../core/records/ids';
import { LIMITS } from '../../core/records/limits';
import type { Mode } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import type { ChosenInfo } from './choose-info';
import { agencyColour, endsAlert, hasTestCode, headlineOf } from './meaning';
import type { CapInfo, CapMessage, CapReference, ReadCap } from './message';
import { OWN, ownValue, revisionIn } from './own-fields';
import { suggestCancellation, suggestProcedure } from './suggest';

export interface CapIntake {
  origin: 'feed' | 'relayed';
  /** Stands in for a sending time that cannot be read. */
  received: Seconds;
  /** The packs of the unit's country. */
  packs: readonly Pack[];
  /** An administrator's word that this feed marks its live alerts Test. Exercise stays a drill. */
  testIsLive?: boolean;
  /** What the thread's earlier messages were about, since an ending may not say. */
  event?: string;
}

export interface CapAlert {
  /** For staff, with no procedure. The caller adds its territory, and the original among its `files`. */
  draft: Draft<'alert'> & { mode: Mode };
  /** For staff to confirm. */
  suggestion: Procedure | undefined;
}

export function modeOf(message: CapMessage, testIsLive = false): Mode {
  if (message.status === 'exercise') return 'drill';
  const live = message.status === 'actual' || (message.status === 'test' && testIsLive);
  return live && !hasTestCode(message) ? 'real' : 'test';
}

const BY_SEVERITY = { unknown: 0, minor: 2, moderate: 3, severe: 4, extreme: 5 };
const BY_COLOUR = { blue: 1, green: 1, yellow: 3, orange: 4, red: 5, purple: 5 };
/** The tsunami centre's only sign that things got worse is the wave band in the event's name. */
const BY_WAVE_BAND: [RegExp, number][] = [
  [/^tsunami\D*(>|over|more than|greater than) ?3 m/i, 5],
  [/^tsunami 1 ?- ?3 m/i, 4],
];
/** An alert that does not say how bad it is, is not thereby mild. */
const UNSTATED = 3;

/** Orders revisions and tells a real change from a repeat. It is no level. Where signs differ, the worst holds. */
function severityOf(info: CapInfo | undefined): number {
  if (!info) return UNSTATED;
  const own = ownValue(info, OWN.severity) ?? '';
  if (/^[0-5]$/.test(own)) return Number(own);
  const colour = agencyColour(info);
  const band = BY_WAVE_BAND.find(([name]) => name.test(info.event))?.[1] ?? 0;
  return Math.max(BY_SEVERITY[info.severity], colour ? BY_COLOUR[colour] : 0, band) || UNSTATED;
}

/** Cuts to what a record holds, never through an emoji. The original keeps the rest. */
function clip(text: string | undefined, limit: number): string | undefined {
  if (!text) return undefined;
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** With a description and an instruction at their limit, this still leaves a record under its own. */
const AREA_CHARACTERS = 2000;
const MOST_BLANKS = 16;

function blanksIn(info: CapInfo | undefined): BodyOf<'alert'>['blanks'] {
  const blanks = (info?.parameters ?? [])
    .filter(({ name, value }) => name.startsWith(OWN.blank) && (name + value).length <= LIMITS.line)
    .slice(0, MOST_BLANKS)
    .map(({ name, value }) => [name.slice(OWN.blank.length), value] as const);
  return blanks.length > 0 ? Object.fromEntries(blanks) : undefined;
}

function doubtsOf({ warnings }: ReadCap, { info, coverage }: ChosenInfo): string[] | undefined {
  const doubts = Object.entries({
    area: info && (coverage === 'unknown' || info.areas.some((area) => area.doubtful ?? area.incomplete)),
    expiry: warnings.some(({ code }) => code === 'expiry-not-after-sent'),
    status: warnings.some((warning) => 'field' in warning && warning.field === 'status'),
  }).flatMap(([doubt, holds]) => (holds ? [doubt] : []));
  return doubts.length > 0 ? doubts : undefined;
}

/** The server signs what it takes from a feed, so a feed may not speak of a room's revisions. */
async function nameIn({ sender, identifier }: CapReference, origin: CapIntake['origin']): Promise<Id> {
  return (origin === 'relayed' ? revisionIn(identifier) : undefined) ?? nameOf(sender, identifier);
}

export function revisionNameOf(
  { sender, identifier, original }: ReadCap,
  origin: CapIntake['origin'],
): Promise<Id> {
  return nameIn({ sender, identifier: identifier || original }, origin);
}

/** One revision of an alert. Undefined for an Ack or an Error, which answer an alert and are none. */
export async function capToAlert(
  message: ReadCap,
  chosen: ChosenInfo,
  intake: CapIntake,
): Promise<CapAlert | undefined> {
  const { sender, identifier, type, references } = message;
  if (type === 'ack' || type === 'error') return undefined;
  const { info } = chosen;
  const { origin, packs } = intake;
  const sent = message.sent ?? intake.received;

  const name = await revisionNameOf(message, origin);
  const cited = await Promise.all(references.slice(-LIMITS.links).map((each) => nameIn(each, origin)));
  const after = [...new Set(cited)].filter((earlier) => earlier !== name);

  const cancels = endsAlert(message, info);
  const suggestion =
    (info && suggestProcedure(info, cancels, packs)) ??
    (cancels && intake.event ? suggestCancellation(intake.event, packs) : undefined);
  // Where a pack has steps to follow a cancellation, the evacuation stands until they are done.
  const ends =
    cancels && !packs.some(({ aftermath }) => aftermath && aftermath.cancellation === suggestion?.id);
  const line = (text: string | undefined): string | undefined => clip(text, LIMITS.line);
  const places = new Set(info?.areas.map(({ description }) => description).filter(Boolean));

  const body: BodyOf<'alert'> = {
    name,
    after: after.length > 0 ? after : undefined,
    suggested: suggestion?.id,
    severity: cancels ? 0 : severityOf(info),
    ends: ends || undefined,
    declared: (revisionIn(identifier) ? info?.effective : undefined) ?? sent,
    expires: info?.expires,
    blanks: blanksIn(info),
    origin,
    sender: line(info?.senderName || sender),
    headline: line(headlineOf(message, info)),
    description: clip(info?.description || message.note, LIMITS.text),
    instruction: clip(info?.instruction, LIMITS.text),
    area: clip([...places].join('; '), AREA_CHARACTERS),
    colour: info && agencyColour(info),
    doubts: doubtsOf(message, chosen),
    source: { format: 'cap', sender: line(sender) ?? '', identifier: line(identifier) ?? '', sent },
  };
  return {
    draft: { kind: 'alert', circle: 'staff', mode: modeOf(message, intake.testIsLive), body },
    suggestion,
  };
}
