import { readFileSync } from 'node:fs';
import fc from 'fast-check';

export const sample = (name: string) => readFileSync(`test/fixtures/bulletins/${name}.txt`, 'utf8');
export const at = (iso: string) => Date.parse(`${iso}Z`) / 1000;
export const cycloneRules = JSON.parse(readFileSync('public/protocols/mx/pack.json', 'utf8')).cyclone;

const html = (text: string) => `<p>${text.replaceAll(' ', '&nbsp;').replaceAll('\n', '<br />')}</p>`;

/** What happens to a bulletin on its way to a phone. None of it may change what is read. */
export const JOURNEYS: [string, (text: string) => string][] = [
  ['with Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
  ['with teletype line ends', (text) => `\x01${text.replaceAll('\n', '\r\r\n')}\x03`],
  ['in lower case', (text) => text.toLowerCase()],
  ['with no indentation or blank lines', (text) => text.replace(/^\s+/gm, '')],
  ['with its columns closed up', (text) => text.replace(/ +/g, ' ')],
  ['on one line', (text) => text.replace(/\s+/g, ' ')],
  ['with its bullets eaten as bold marks', (text) => text.replaceAll('*', '')],
  [
    'prettified by a keyboard',
    (text) => text.replaceAll('...', '…').replaceAll('* ', '• ').replaceAll(' - ', ' – '),
  ],
  ['quoted in a reply', (text) => text.replace(/^/gm, '> ')],
  [
    'between chat lines',
    (text) => `[3:02] Sala: ⚠️ No es un simulacro\n\`\`\`${text}\`\`\`\n[3:03] Ana: recibido 👍`,
  ],
  ['as a web page', html],
  [
    'as escaped HTML in a feed',
    (text) => `<description>${html(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</description>`,
  ],
];

/** The text with pieces cut out, repeated, or replaced by noise and by other pieces of itself. */
export function damaged(text: string) {
  const place = fc.nat(text.length);
  const piece = fc
    .tuple(place, fc.nat(80), fc.nat(3))
    .map(([from, size, times]) => text.slice(from, from + size).repeat(times));
  const noise = fc.oneof(piece, fc.string({ unit: 'binary', maxLength: 6 }), fc.nat(9999).map(String));
  return fc
    .array(fc.tuple(place, fc.nat(40), noise), { minLength: 1, maxLength: 8 })
    .map((edits) =>
      edits.reduce((now, [from, size, put]) => now.slice(0, from) + put + now.slice(from + size), text),
    );
}

/** The text with 300 kB of one thing that a pattern repeats. Quadratic work would never end. */
export function floods(text: string) {
  const units = [
    ' ',
    '\n',
    '.',
    '<',
    '<a ',
    '&#',
    '-',
    '> ',
    '1',
    'A',
    'A ',
    'TSUNAMI WAVES ',
    'TSUNAMI WAVES COASTS OF ',
    '1.0N 1.0W ',
  ];
  const middle = text.indexOf('\n', text.indexOf(' UTC ')) + 1;
  return units.map((unit) => text.slice(0, middle) + unit.repeat(300_000 / unit.length) + text.slice(middle));
}

export function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}
