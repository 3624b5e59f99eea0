import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Pack } from '../../../src/core/protocols/pack';
import { readAlerts } from '../../../src/formats/read/read-alerts';

/** Fictitious alerts, built from their parts. */

export const pack = (id: string): Pack =>
  JSON.parse(readFileSync(resolve(import.meta.dirname, `../../../public/protocols/${id}/pack.json`), 'utf8'));

const cyclone = pack('mx').cyclone!;
export const read = (input: string | Uint8Array, address?: string) => readAlerts(input, { cyclone, address });
export const messagesIn = (input: string | Uint8Array) =>
  read(input).items.flatMap((item) => (item.format === 'cap' ? [item.message] : []));
export const messageIn = (input: string | Uint8Array) => messagesIn(input)[0];
export const at = (iso: string) => Date.parse(iso) / 1000;

type Fields = Record<string, string | undefined>;
const tags = (fields: Fields) =>
  Object.entries(fields)
    .map(([name, value]) => (value === undefined ? '' : `<${name}>${value}</${name}>`))
    .join('\n');

export const LATACUNGA = [-0.93, -78.61] as const;
export const SQUARE = '-1,-79 -1,-78 0,-78 0,-79 -1,-79';
export const pair = (name: string, value: string) => tags({ valueName: name, value });
export const area = (fields: Fields) => tags({ areaDesc: 'Cotopaxi', ...fields });

export const info = (fields: Fields = {}) =>
  `<info>${tags({
    language: 'es-EC',
    category: 'Geo',
    event: 'Erupción volcánica',
    urgency: 'Immediate',
    severity: 'Severe',
    certainty: 'Observed',
    headline: 'Ceniza en Cañar',
    area: area({ polygon: SQUARE }),
    ...fields,
  })}</info>`;

export const cap = (fields: Fields = {}, infos = info()) =>
  `<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">${tags({
    identifier: 'A-1',
    sender: 'sala@example.org',
    sent: '2026-03-01T03:00:00-05:00',
    status: 'Actual',
    msgType: 'Alert',
    scope: 'Public',
    ...fields,
  })}${infos}</alert>`;

export const atom = (entries: string) =>
  `<feed xmlns="http://www.w3.org/2005/Atom"><title>Avisos</title><link rel="self" href="https://example.org/cap/feed.xml"/>${entries}</feed>`;
