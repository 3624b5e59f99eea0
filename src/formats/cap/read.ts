import { fold } from '../../core/text/search';
import type { Seconds } from '../../core/time/zoned';
import { childrenOf, childText, findElements, textOf, type XmlDocument, type XmlElement } from '../xml';
import { hasTestCode } from './meaning';
import {
  type CapInfo,
  type CapReference,
  type CapWarning,
  CERTAINTIES,
  type ReadCap,
  SCOPES,
  SEVERITIES,
  STATUSES,
  TYPES,
  URGENCIES,
  type Warn,
} from './message';
import { readArea, readNamedValues } from './read-area';
import { readStamp } from './time';

/** CAP 1.0, 1.1 and 1.2. A flawed alert is still an alert: every flaw is a warning, and none a refusal. */

/** CAP 1.0's one retired word, and the Spanish for those that must not be misread. */
const SYNONYMS = new Map([
  ['very likely', 'likely'],
  ['real', 'actual'],
  ['prueba', 'test'],
  ['ejercicio', 'exercise'],
  ['simulacro', 'exercise'],
  ['drill', 'exercise'],
  ['borrador', 'draft'],
  ['alerta', 'alert'],
  ['actualizacion', 'update'],
  ['cancelacion', 'cancel'],
]);

/** Enough to judge a message by; a hostile one could raise a million. */
const MOST_WARNINGS = 50;

/** Reads the fields of one element, and warns of their flaws. */
function fieldsOf(element: XmlElement, warn: Warn, assumedOffset?: Seconds) {
  const required = (field: string): string => {
    const value = childText(element, field);
    if (!value) warn({ code: 'missing-field', field });
    return value;
  };
  const choice = <Word extends string>(field: string, words: readonly Word[], assumed: Word): Word => {
    const value = required(field);
    const word = words.find((each) => each === (SYNONYMS.get(fold(value)) ?? fold(value)));
    if (value && !word) warn({ code: 'unknown-value', field, value: value.slice(0, 40), assumed });
    return word ?? assumed;
  };
  const time = (field: string): Seconds | undefined => {
    const value = childText(element, field).slice(0, 80);
    const stamp = readStamp(value, assumedOffset);
    if (value && stamp?.offset === undefined)
      warn({ code: stamp ? 'time-without-zone' : 'unreadable-time', field, value });
    return stamp?.time;
  };
  return { required, choice, time };
}

/** The address if a browser would open it as a page, so that `javascript:` never becomes a link. */
export function webAddress(text: string, base?: string): string | undefined {
  try {
    const url = new URL(text, base);
    return text && /^https?:$/.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

function readInfo(element: XmlElement, sent: string, warn: Warn): CapInfo {
  const stamp = readStamp(sent);
  const { required, choice, time } = fieldsOf(element, warn, stamp?.offset);
  const text = (field: string): string => childText(element, field);
  const words = (field: string): string[] => childrenOf(element, field).map(textOf).filter(Boolean).map(fold);
  const info: CapInfo = {
    language: text('language'),
    categories: words('category'),
    event: required('event'),
    responseTypes: words('responseType'),
    urgency: choice('urgency', URGENCIES, 'unknown'),
    severity: choice('severity', SEVERITIES, 'unknown'),
    certainty: choice('certainty', CERTAINTIES, 'unknown'),
    eventCodes: readNamedValues(element, 'eventCode'),
    effective: time('effective'),
    onset: time('onset'),
    expires: time('expires'),
    senderName: text('senderName'),
    headline: text('headline'),
    description: text('description'),
    instruction: text('instruction'),
    web: webAddress(text('web')) ?? '',
    contact: text('contact'),
    parameters: readNamedValues(element, 'parameter'),
    areas: childrenOf(element, 'area').map((area) => readArea(area, warn)),
  };
  if (stamp && info.expires !== undefined && info.expires <= stamp.time) {
    warn({ code: 'expiry-not-after-sent' });
    info.expires = undefined;
  }
  if (info.severity === 'unknown') warn({ code: 'severity-unknown' });
  return info;
}

/** `sender,identifier,sent`; in CAP 1.0, `identifier/sender`; and from some publishers, the identifier alone. */
function readReferences(text: string, ownSender: string, warn: Warn): CapReference[] {
  const entries = text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ').filter(Boolean);
  return entries.flatMap((entry): CapReference[] => {
    const parts = entry.split(',').filter(Boolean);
    const [first = '', second] = parts;
    if (parts.length % 3 === 0)
      return parts.flatMap((sender, i) =>
        i % 3 === 0
          ? [{ sender, identifier: parts[i + 1] ?? '', sent: readStamp(parts[i + 2] ?? '')?.time }]
          : [],
      );
    if (!second && first.endsWith(`/${ownSender}`))
      return [{ sender: ownSender, identifier: first.slice(0, -ownSender.length - 1) }];
    warn({ code: 'unreadable-reference', value: entry.slice(0, 80) });
    if (second && !readStamp(second)) return [{ sender: first, identifier: second }];
    return readStamp(first) ? [] : [{ sender: ownSender, identifier: first }];
  });
}

function readMessage(element: XmlElement, { source, mended }: XmlDocument): ReadCap {
  const warnings = new Map<string, CapWarning>();
  const warn: Warn = (warning) => {
    if (warnings.size < MOST_WARNINGS) warnings.set(JSON.stringify(warning), warning);
  };
  if (mended) warn({ code: 'mended-xml' });
  const { required, choice, time } = fieldsOf(element, warn);
  const [identifier, sender, sent] = [required('identifier'), required('sender'), required('sent')];
  const cited = readReferences(childrenOf(element, 'references').map(textOf).join(' '), sender, warn);
  const message = {
    identifier,
    sender,
    sent: time('sent'),
    status: choice('status', STATUSES, 'actual'),
    type: choice('msgType', TYPES, 'alert'),
    scope: choice('scope', SCOPES, 'public'),
    note: childText(element, 'note'),
    references: cited,
    infos: childrenOf(element, 'info').map((info) => readInfo(info, sent, warn)),
  };
  const { type, status, infos } = message;
  const placed = infos
    .flatMap(({ areas }) => areas)
    .some(({ polygons, circles, geocodes }) => polygons.length + circles.length + geocodes.length > 0);
  if (type !== 'alert' && cited.length === 0) warn({ code: 'no-references' });
  if (infos.length === 0 && (type === 'alert' || type === 'update')) warn({ code: 'no-info' });
  if (infos.length > 0 && !placed) warn({ code: 'no-area' });
  if (status === 'actual' && hasTestCode(message)) warn({ code: 'test-marked-actual' });
  return { ...message, warnings: [...warnings.values()], original: source.slice(...element.span) };
}

/** By its parts and not its namespace, which publishers omit and misspell. */
function isAlert(element: XmlElement): boolean {
  const parts = ['identifier', 'sender', 'sent', 'msgType', 'info'];
  return (
    element.name.toLowerCase() === 'alert' &&
    parts.filter((part) => childrenOf(element, part).length > 0).length > 1
  );
}

/** Every alert in a document or a part of it, whatever wraps them: EDXL-DE, Atom, SOAP, a list. */
export function readCapMessages(xml: XmlDocument, within: XmlElement[] = xml.roots): ReadCap[] {
  return findElements(within, isAlert).map((element) => readMessage(element, xml));
}
