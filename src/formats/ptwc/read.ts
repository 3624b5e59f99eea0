/** The Pacific Tsunami Warning Center's international text products, in the wording before and since 2014. */
import { formatIso, type Seconds } from '../../core/time/zoned';
import {
  correctionSuffix,
  mentionsDrill,
  type Bulletin,
  type BulletinWarning,
  type UnreadableBulletin,
} from '../bulletins/bulletin';
import { degrees, messageFrom, messagesIn, prose, teletype, type Message } from '../bulletins/teletype';
import { FULL_TIME, fullTime } from '../bulletins/times';
import { readBands, type WaveBand } from './bands';
import { readTables, type Arrival, type Observation } from './tables';

export interface Quake {
  magnitude: number;
  lat: number;
  lon: number;
  time: Seconds;
  depthKm?: number;
  /** In the centre's English. */
  region?: string;
}

export interface PtwcBulletin extends Bulletin {
  kind: 'threat' | 'information' | 'final' | 'test' | 'exercise';
  /** Seven of the countries have a coast on each, and a bulletin speaks of one only. */
  basin: 'pacific' | 'caribbean';
  quake?: Quake;
  bands: WaveBand[];
  arrivals: Arrival[];
  observations: Observation[];
}

/** The centre's name and then the time of issue. Its name alone also comes up in the text. */
const ISSUED = new RegExp(`(?:NWS )?PACIFIC TSUNAMI WARNING CENTER[A-Z/, *]{0,45}${FULL_TIME.source}`, 'g');
const ORIGIN = new RegExp(`ORIGIN TIME[ :-]{1,3}${FULL_TIME.source}`);
const WMO_HEADING = /\bWE[A-Z]{2}\d\d PHEB\b/;
const PRODUCT = /(?:TSUNAMI )?(?:[A-Z]{1,12} )?(?:MESSAGE|BULLETIN|STATEMENT) NUMBER (\d{1,3})/;

/** The sentences with which a bulletin closes, as old ones have no end mark. */
const CLOSING =
  /NEXT UPDATE AND|(?:BULLETINS|MESSAGES?) WILL BE ISSUED|THIS WILL BE THE (?:ONLY|FINAL)|DO NOT TAKE (?:ANY )?ACTION/;
const HEAD_LENGTH = 700;

/** Ask after ruling out CAP, which may quote a whole bulletin. */
export function isPtwc(text: string): boolean {
  if (!/tsunami/i.test(text)) return false;
  const words = prose(teletype(text));
  const headless = ORIGIN.test(words) && /\bPTWC\b|PACIFIC TSUNAMI WARNING|TSUNAMI THREAT/.test(words);
  return headless || words.search(ISSUED) >= 0 || WMO_HEADING.test(words);
}

function readQuake(text: string): Quake | undefined {
  const parameters = text.slice(Math.max(0, text.indexOf('PARAMETERS')));
  const time = fullTime(ORIGIN.exec(text)?.[0] ?? '');
  const magnitude = Number(/MAGNITUDE(?: OF)?[ :-]{1,3}(\d\.\d)/.exec(parameters)?.[1]);
  const at =
    /COORDINATES[ :-]{1,3}(\d\d?\.\d\d?) ?([NS])[A-Z]{0,4},? (\d{1,3}\.\d\d?) ?([EW])/.exec(text) ?? [];
  const [lat, lon] = [degrees(at[1], at[2]), degrees(at[3], at[4])];
  if (time === undefined || Number.isNaN(magnitude + lat + lon)) return undefined;

  const depth = /DEPTH[ :-]{1,3}(\d{1,3}(?:\.\d)?) ?KM/.exec(parameters)?.[1];
  const region = /\bLOCATION[ :-]{1,3}([^*]{1,80}?) (?:\*|MAGNITUDE|EVALUATION|TEST\b|TSUNAMI)/.exec(
    parameters,
  )?.[1];
  return { magnitude, lat, lon, time, ...(depth && { depthKm: Number(depth) }), ...(region && { region }) };
}

/** What a person wrote above the heading is no part of the message, and must not make it a test. */
function ownLines(before: string): string {
  const heading = before.search(WMO_HEADING);
  return before.slice(heading >= 0 ? heading : Math.max(0, before.search(PRODUCT) - 'TEST...'.length));
}

/** The line between dots that says what the message is, rather than that it is a test. */
function readHeadline(head: string): string | undefined {
  const lines = [...head.matchAll(/[ *]\.\.\. ?([A-Z][^.*]{8,120}?) ?\.\.\.(?![^ *])/g)].map(
    ([, line]) => line,
  );
  return lines.find((line) => !line?.includes('PURPOSES')) ?? lines[0];
}

/** The marks of a rehearsal are whole phrases: real messages say "exercise normal caution". */
function readStatus(title: string, headline: string, text: string): Bulletin['status'] {
  const heading = `${title} ${headline}`;
  if (/EXERCISE MESSAGE|TSUNAMI EXERCISE|\.\.\. ?EXERCISE|EXERCISE\.\.\./.test(heading)) return 'exercise';
  if (/COMMUNICATIONS? TEST/.test(heading)) return 'test';
  if (/THIS IS (?:ONLY )?AN EXERCISE|FOR EXERCISE PURPOSES/.test(text)) return 'exercise';
  const marked =
    /\bTEST\.\.\.[A-Z]|\.\.\.TEST\b|TSUNAMI (?:DUMMY|TEST)/.test(title) || /\bTEST\b/.test(headline);
  return marked || /THIS IS (?:ONLY )?A TEST|FOR TEST PURPOSES/.test(text) ? 'test' : 'actual';
}

/** A message is a threat unless it plainly says otherwise. */
function readKind(heading: string, text: string, hazardous: boolean): PtwcBulletin['kind'] {
  if (hazardous) return 'threat';
  if (/\bFINAL\b|CANCEL/.test(heading) || /THREAT[A-Z ]{0,25} HAS NOW (?:[A-Z]{1,8} )?PASSED/.test(text))
    return 'final';
  const informs = /TSUNAMI (?:INFORMATION|STATEMENT)/.test(heading);
  const headless = !heading.includes('TSUNAMI') && text.includes('THERE IS NO TSUNAMI THREAT');
  return informs || headless ? 'information' : 'threat';
}

const stamp = (time: Seconds): string => formatIso(time).replace(/[-:]|00(?=Z)/g, '');

function readMessage(
  { before, body, ended }: Message,
  drillWord: boolean,
): PtwcBulletin | UnreadableBulletin {
  const text = prose(body);
  const head = text.slice(0, HEAD_LENGTH);
  const quake = readQuake(text);
  const issued = head.search(ISSUED) === 0 ? fullTime(head) : undefined;
  const sent = issued ?? quake?.time;
  if (sent === undefined) return { error: 'no-time' };

  const title = ownLines(before);
  const [product, digits] = PRODUCT.exec(title) ?? [];
  const number = digits ? Number(digits) : undefined;
  const headline = readHeadline(head) ?? product ?? 'PTWC TSUNAMI MESSAGE';
  const status = readStatus(title, headline, text);
  const basin = (WMO_HEADING.test(title) ? title.startsWith('WECA') : head.includes('CARIB'))
    ? 'caribbean'
    : 'pacific';

  const bands = readBands(text);
  const { damaged, ...tables } = readTables(
    body,
    sent,
    bands.flatMap(({ countries }) => countries),
  );
  const hazardous = bands.some(({ level }) => level !== 'under-0.3m');
  const kind =
    status === 'actual' ? readKind(`${product ?? ''} ${readHeadline(head) ?? ''}`, text, hazardous) : status;

  const warnings: BulletinWarning[] = [];
  if (!ended && !CLOSING.test(text)) warnings.push('cut-off');
  if (issued === undefined) warnings.push('no-issue-time');
  if (status === 'actual' && !quake) warnings.push('no-quake');
  if (kind === 'threat' && bands.length === 0) warnings.push('no-bands');
  if (damaged) warnings.push('unreadable-row');
  if (status === 'actual' && drillWord) warnings.push('drill-word');

  const source = basin === 'pacific' ? 'PTWC-PAC' : 'PTWC-CAR';
  const correction = correctionSuffix(title);
  // With no heading, two messages about one quake differ only in what they say.
  const serial = issued === undefined ? `X${text.replace(/[^A-Z\d]/g, '').length}` : (number ?? 0);
  return {
    sender: 'PTWC',
    identifier: `${source}-${stamp(sent)}-${serial}${correction}`,
    ...(quake && { event: `${source}-${stamp(quake.time)}`, quake }),
    ...(number !== undefined && { number }),
    sent,
    status,
    type: kind === 'final' ? 'cancel' : (number ?? 1) > 1 || correction ? 'update' : 'alert',
    kind,
    basin,
    headline,
    bands,
    ...tables,
    warnings,
  };
}

/** Every bulletin in the text, in its order: at least one entry. */
export function readPtwc(text: string): (PtwcBulletin | UnreadableBulletin)[] {
  const clean = teletype(text);
  const messages = messagesIn(clean, ISSUED);
  const drillWord = mentionsDrill(clean);
  return (messages.length > 0 ? messages : [messageFrom(clean, 0)]).map((message) =>
    readMessage(message, drillWord),
  );
}
