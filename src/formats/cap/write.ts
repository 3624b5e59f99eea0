import type { LatLon } from '../../core/places/geometry';
import { formatIso, type Seconds } from '../../core/time/zoned';
import { escapeXml } from '../xml';
import type { CapArea, CapInfo, CapMessage, NamedValue } from './message';

/** CAP 1.2, with its elements in the schema's order. */

/** A message with what the schema cannot do without. */
export type OutgoingCap = CapMessage & { sent: Seconds };

const CATEGORIES = 'Geo Met Safety Security Rescue Fire Health Env Transport Infra CBRNE Other'.split(' ');
const RESPONSES = 'Shelter Evacuate Prepare Execute Avoid Monitor Assess AllClear None'.split(' ');

const spelt = (words: string[], known: string[]): string[] =>
  known.filter((word) => words.includes(word.toLowerCase()));
const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** CAP forbids `Z`, and writes UTC as -00:00 (section 3.3.2). */
const capTime = (time: Seconds | undefined): string =>
  time === undefined ? '' : formatIso(time).replace('Z', '-00:00');

/** A sender or identifier may hold no space, comma, `<` or `&` (section 3.2.1). */
const token = (text: string): string => text.replace(/[\s,<&]/g, encodeURIComponent);

const point = (at: LatLon): string => at.map((degrees) => Number(degrees.toFixed(6))).join(',');

const required = (name: string, text: string): string[] => [`<${name}>${escapeXml(text)}</${name}>`];
const optional = (name: string, ...texts: string[]): string[] =>
  texts.filter(Boolean).flatMap((text) => required(name, text));
const nested = (name: string, lines: string[]): string[] => [
  `<${name}>`,
  ...lines.map((line) => `  ${line}`),
  `</${name}>`,
];

function pairs(tag: string, values: NamedValue[]): string[] {
  return values.flatMap(({ name, value }) =>
    nested(tag, [...required('valueName', name), ...required('value', value)]),
  );
}

function areaLines({ description, polygons, circles, geocodes }: CapArea): string[] {
  return nested('area', [
    ...required('areaDesc', description),
    ...polygons.flatMap((ring) => required('polygon', ring.map(point).join(' '))),
    ...circles.flatMap(({ centre, radiusKm }) =>
      required('circle', `${point(centre)} ${Number(radiusKm.toFixed(3))}`),
    ),
    ...pairs(
      'geocode',
      geocodes.map(({ scheme, value }) => ({ name: scheme, value })),
    ),
  ]);
}

function infoLines(info: CapInfo): string[] {
  const categories = spelt(info.categories, CATEGORIES);
  return nested('info', [
    ...optional('language', /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(info.language) ? info.language : ''),
    ...optional('category', ...(categories.length > 0 ? categories : ['Other'])),
    ...required('event', info.event),
    ...optional('responseType', ...spelt(info.responseTypes, RESPONSES)),
    ...required('urgency', capital(info.urgency)),
    ...required('severity', capital(info.severity)),
    ...required('certainty', capital(info.certainty)),
    ...pairs('eventCode', info.eventCodes),
    ...(['effective', 'onset', 'expires'] as const).flatMap((field) => optional(field, capTime(info[field]))),
    ...(['senderName', 'headline', 'description', 'instruction', 'web', 'contact'] as const).flatMap(
      (field) => optional(field, info[field]),
    ),
    ...pairs('parameter', info.parameters),
    ...info.areas.flatMap(areaLines),
  ]);
}

/** The `alert` element alone, to nest in a feed. */
export function capElement(message: OutgoingCap): string {
  const references = message.references.map(({ sender, identifier, sent }) =>
    // The specification demands a time, and readers match on the other two.
    [token(sender), token(identifier), capTime(sent ?? message.sent)].join(','),
  );
  const lines = [
    ...required('identifier', token(message.identifier)),
    ...required('sender', token(message.sender)),
    ...required('sent', capTime(message.sent)),
    ...required('status', capital(message.status)),
    ...required('msgType', capital(message.type)),
    ...required('scope', capital(message.scope)),
    ...optional(
      'restriction',
      message.scope === 'restricted' ? 'Solo para el personal de gestión de riesgos' : '',
    ),
    ...optional('note', message.note),
    ...optional('references', references.join(' ')),
    ...message.infos.flatMap(infoLines),
  ];
  return [
    '<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">',
    ...lines.map((line) => `  ${line}`),
    '</alert>',
  ].join('\n');
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function writeCap(message: OutgoingCap): string {
  return `${XML_DECLARATION}\n${capElement(message)}\n`;
}
