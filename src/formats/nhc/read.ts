/** The National Hurricane Center's forecast/advisory (TCM), as written since 1998. */
import { categoryOf, cycloneScale, type Radii } from '../../core/protocols/tools/cyclone';
import type { CycloneRules } from '../../core/protocols/tools/cyclone-schema';
import { formatIso, type Seconds } from '../../core/time/zoned';
import {
  correctionSuffix,
  mentionsDrill,
  type Bulletin,
  type BulletinWarning,
  type UnreadableBulletin,
} from '../bulletins/bulletin';
import { messagesIn, prose, teletype, type Message } from '../bulletins/teletype';
import { fullTime } from '../bulletins/times';
import {
  dayAndTime,
  NO_RADII,
  POSITION,
  readForecast,
  readPoint,
  STORM_KNOTS,
  type TrackPoint,
} from './track';

export interface Cyclone extends Required<TrackPoint> {
  name: string;
  /** Saffir-Simpson; 0 below hurricane strength. */
  category: number;
  /** SIAT-CT's e, unrounded. */
  scale: number;
  /** The radii behind `scale`: a depression borrows those of its first forecast position as a storm. */
  scaleRadii: Radii;
}

export interface NhcAdvisory extends Bulletin {
  cyclone: Cyclone;
  /** The forecast positions, in order of time. */
  track: TrackPoint[];
  dissipates?: Seconds;
  nextAdvisory?: Seconds;
  special: boolean;
  corrected: boolean;
  /** The centre will write no more about it. That is no all-clear: remnants bring floods, and can form again. */
  last: boolean;
}

/** Followed by the issuer, which the same words in a page's title or a link are not. */
const TITLE = /FORECAST ?\/ ?ADVISORY NUMBER (\d{1,3})[A-Z.* ]{0,45}?(?:NWS|NATIONAL|CENTRAL PACIFIC)\b/g;
const SYSTEM =
  /((?:POTENTIAL |POST-|SUB|SUPER )?(?:TROP(?:ICAL)? (?:DEPRESSION|STORM|CYCLONE)|HURRICANE|TYPHOON|REMNANTS OF)) ([A-Z\d-]{1,25}(?: E)?) (SPECIAL )?$/;
const CENTRE = new RegExp(`\\b${POSITION.source} AT \\d\\d?/\\d{4} ?Z`);
const OTHER_PRODUCT = /HURRICANE CENTER MIAMI FL [A-Z]{2}\d{6}/;
const HEAD_LENGTH = 250;

/** Ask after ruling out CAP and before trying feeds: the centre's RSS carries the whole text. */
export function isNhc(text: string): boolean {
  if (!/advisory|hurricane|located/i.test(text)) return false;
  const words = prose(teletype(text));
  const plain = !text.trimStart().startsWith('<');
  return words.search(TITLE) >= 0 || (plain && (CENTRE.test(words) || OTHER_PRODUCT.test(words)));
}

function describe(name: string, centre: TrackPoint, track: TrackPoint[], rules: CycloneRules): Cyclone {
  const asStorm = [centre, ...track].find(({ windKt }) => windKt >= STORM_KNOTS);
  const scaleRadii = asStorm?.radii34 ?? NO_RADII;
  const category = categoryOf(rules, centre.windKt);
  const scale = cycloneScale(rules, category, scaleRadii);
  return { name, ...centre, radii34: centre.radii34 ?? NO_RADII, category, scale, scaleRadii };
}

/** Basin, number and year, as in AL282020. Until 2002 the year had two digits. */
function stormId(head: string, sent: Seconds): string | undefined {
  const [, storm, year] = /\b((?:AL|EP|CP)\d\d)(\d{4}|\d\d)\b/.exec(head) ?? [];
  return storm && storm + (year?.length === 4 ? year : formatIso(sent).slice(0, 4));
}

function readMessage(
  { before, body, ended }: Message,
  rules: CycloneRules,
  drillWord: boolean,
): NhcAdvisory | UnreadableBulletin {
  const text = prose(body);
  const head = text.slice(0, HEAD_LENGTH);
  const sent = fullTime(head);
  if (sent === undefined) return { error: 'no-time' };

  const [present = '', ...paragraphs] = text.split(/(?:FORECAST|OUTLOOK) VALID /);
  const located = CENTRE.exec(present);
  if (!located) return { error: 'no-position' };
  const state = present.slice(located.index);
  const centre = readPoint(state, dayAndTime(state.split(' AT ', 2)[1] ?? '', sent) ?? sent);
  if (typeof centre === 'string') return { error: centre };
  // Cut before its radii, a hurricane would pass for a small one.
  if (!centre.radii34 && paragraphs.length === 0) return { error: 'no-wind' };

  const { damaged, ...forecast } = readForecast(paragraphs, centre.time);
  const [, system = '', name = '', special] = SYSTEM.exec(before) ?? [];
  const [title = ''] = head.match(TITLE) ?? [];
  const number = Number(/\d+/.exec(title)?.[0]);
  const correction = correctionSuffix(`${before} ${title}`);
  const event = stormId(head, sent) ?? `${name}${formatIso(sent).slice(0, 4)}`;
  const nextAdvisory = dayAndTime(text.split('NEXT ADVISORY AT ', 2)[1] ?? '', sent);
  const last = /THIS IS THE LAST (?:FORECAST ?\/ ?)?ADVISORY/.test(text);
  const test =
    name === 'TEST' ||
    /\bTEST\.\.\.|\.\.\.TEST\b/.test(before + title) ||
    /THIS IS (?:ONLY )?A TEST|FOR TEST PURPOSES/.test(text);
  const status = /THIS IS (?:ONLY )?AN EXERCISE|FOR EXERCISE PURPOSES/.test(text)
    ? 'exercise'
    : test
      ? 'test'
      : 'actual';

  const warnings: BulletinWarning[] = [];
  if (!ended && !last && !/NEXT ADVISORY|REQUEST FOR 3/.test(text)) warnings.push('cut-off');
  if (damaged) warnings.push('unreadable-row');
  if (!centre.radii34) warnings.push('no-radii');
  if (status === 'actual' && drillWord) warnings.push('drill-word');

  return {
    sender: 'NHC',
    identifier: `NHC-${event}-${number}${correction}`,
    event: `NHC-${event}`,
    number,
    sent,
    status,
    type: number > 1 || correction ? 'update' : 'alert',
    headline: [system, name, special && 'SPECIAL', `FORECAST/ADVISORY NUMBER ${number}`]
      .filter(Boolean)
      .join(' '),
    cyclone: describe(name || event, centre, forecast.track, rules),
    ...forecast,
    ...(nextAdvisory !== undefined && { nextAdvisory }),
    special: Boolean(special),
    corrected: Boolean(correction),
    last,
    warnings,
  };
}

/** Every advisory in the text (a feed has one for each cyclone): at least one entry. `rules` are the Mexican pack's. */
export function readNhc(text: string, rules: CycloneRules): (NhcAdvisory | UnreadableBulletin)[] {
  const clean = teletype(text);
  const messages = messagesIn(clean, TITLE);
  if (messages.length === 0)
    return [{ error: /(?:FORECAST|OUTLOOK)\sVALID/.test(clean) ? 'no-time' : 'other-product' }];
  const drillWord = mentionsDrill(clean);
  return messages.map((message) => readMessage(message, rules, drillWord));
}
