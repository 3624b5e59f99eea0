/** A roster as a sheet (for `writeCsv` or `writeXlsx`) or as vCards. Each reads back the same. */
import { phoneText, type Listing } from '../../core/directory/person';
import type { Sheet } from '../sheets/sheet';
import { CALL_SIGN, DEPUTY } from './vcard';

/** Part of the format, so not among the app's translations: the reader has to know them. */
const TITLES = {
  es: {
    sheet: 'Directorio',
    before: ['Nombre', 'Cargo', 'Institución'],
    phone: 'Teléfono',
    after: ['Indicativo', 'Correo', 'Suplente', 'Observaciones'],
  },
  en: {
    sheet: 'Directory',
    before: ['Name', 'Role', 'Institution'],
    phone: 'Phone',
    after: ['Call sign', 'E-mail', 'Deputy', 'Notes'],
  },
};

const MAX_LINE_BYTES = 75;

export function rosterSheet(listings: readonly Listing[], language: keyof typeof TITLES = 'es'): Sheet {
  const { sheet, before, phone, after } = TITLES[language];
  const slots = [...Array(listings.reduce((most, { phones }) => Math.max(most, phones.length), 1)).keys()];
  return {
    name: sheet,
    header: [...before, ...slots.map((i) => `${phone} ${i + 1}`), ...after],
    rows: listings.map(({ name, role, institution, phones, callSign, email, deputy, note }) => {
      const numbers = phones.map(phoneText);
      return [name, role, institution, ...slots.map((i) => numbers[i]), callSign, email, deputy, note];
    }),
  };
}

const escape = (text = ''): string => text.replace(/[\\,;]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');

function foldLine(line: string): string {
  const encoder = new TextEncoder();
  let folded = '';
  let used = 0;
  for (const letter of line) {
    const size = encoder.encode(letter).length;
    if (used + size > MAX_LINE_BYTES) [folded, used] = [`${folded}\r\n `, 1];
    folded += letter;
    used += size;
  }
  return folded;
}

/** vCard 3.0, which both Android and iOS import. */
export function writeVcards(listings: readonly Listing[]): Uint8Array<ArrayBuffer> {
  const lines = listings.flatMap(({ name, role, institution, phones, callSign, email, deputy, note }) => {
    const details = {
      TITLE: role,
      ORG: institution,
      EMAIL: email,
      [CALL_SIGN]: callSign,
      [DEPUTY]: deputy,
      NOTE: note,
    };
    return [
      'BEGIN:VCARD',
      'VERSION:3.0',
      `FN:${escape(name)}`,
      // Where the given names end and the surnames begin cannot be known.
      `N:;${escape(name)};;;`,
      // A phone dials what follows a comma after a pause; it would dial the letters of "ext." as digits.
      ...phones.map(
        ({ number, extension }) => `TEL;TYPE=VOICE:${escape(number)}${extension ? `,${extension}` : ''}`,
      ),
      ...Object.entries(details).flatMap(([property, value]) =>
        value ? [`${property}:${escape(value)}`] : [],
      ),
      'END:VCARD',
    ];
  });
  return new TextEncoder().encode(lines.map((line) => `${foldLine(line)}\r\n`).join(''));
}
