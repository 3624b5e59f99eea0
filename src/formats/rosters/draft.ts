/** The last step of every reader: from texts sorted by field to a checked contact. */
import { distinctPhones, EMAIL, OPTIONAL_TEXTS, type Listing } from '../../core/directory/person';
import { parsePhones } from '../../core/directory/phones';
import type { RosterRow, RowWarning } from './roster';

export type Draft = Partial<Record<'name' | 'phone' | (typeof OPTIONAL_TEXTS)[number], string[]>>;

const BLANK = /^(?:[-–—_.]*|n\/a|s\/n|no tiene)$/i;
/** A letter that was lost, or one from the code page of MS-DOS or an old Mac. */
const GARBLED = /\uFFFD|\p{L}[‚¡¢£¤‡ŽœŸ—–]\p{Ll}/u;

/** What Windows-1252 shows for the second byte of É, Ñ, Ó and Ú. */
const SECOND_BYTES: Record<string, number | undefined> = { '‰': 0x89, '‘': 0x91, '“': 0x93, š: 0x9a };

/** "NÃºÃ±ez" is UTF-8 read as Windows-1252: once by Excel, or now, because one row was saved in the other. */
export function mendAccents(text: string): string {
  return text.replace(/Ã([\u0080-\u00BF‰‘“š])/g, (_, second: string) =>
    String.fromCharCode((SECOND_BYTES[second] ?? second.charCodeAt(0)) + 0x40),
  );
}

/** Without invisible marks, save the joiner that holds an emoji together. */
export function oneLine(text: string): string {
  return mendAccents(text)
    .normalize('NFC')
    .replace(/(?!\u200D)\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

function joined(texts: string[] | undefined, separator: string): string {
  return [...new Set(texts?.map(oneLine))].filter((text) => !BLANK.test(text)).join(separator);
}

/** Gives nothing if there is nothing to list the contact by. */
export function completeDraft(
  draft: Draft,
  country: string,
): Pick<RosterRow, 'listing' | 'warnings'> | undefined {
  const parsed = (draft.phone ?? []).map((text) => parsePhones(text, country));
  const phones = distinctPhones(parsed.flatMap((one) => one.phones));
  const warnings: RowWarning[] = parsed.flatMap((one) => one.warnings);
  const notes = [...(draft.note ?? []), ...parsed.flatMap((one) => one.remarks)];

  const emails: string[] = [];
  for (const value of (draft.email ?? []).map(oneLine).filter((text) => !BLANK.test(text))) {
    const addresses = value.split(/mailto:|:::|[ ,;/<>]/i).filter(Boolean);
    if (addresses.every((address) => EMAIL.test(address))) emails.push(...addresses);
    else {
      warnings.push({ code: 'email-invalid', value });
      notes.push(value);
    }
  }

  const [email = '', ...otherEmails] = new Set(emails);
  const texts = {
    role: joined(draft.role, ', '),
    institution: joined(draft.institution, ', '),
    callSign: joined(draft.callSign, ', '),
    deputy: joined(draft.deputy, ' '),
    email,
    note: joined(
      [...notes, ...otherEmails].flatMap((note) => note.split('\n')),
      '\n',
    ),
  };

  const written = joined(draft.name, ' ');
  const name = written || texts.institution || texts.role || texts.callSign || phones[0]?.number || email;
  if (!name) return undefined;
  if (!written) warnings.push({ code: 'no-name' });
  if (GARBLED.test(name)) warnings.push({ code: 'garbled-text', value: name });
  if (phones.length === 0) warnings.push({ code: 'no-phone' });

  const listing: Listing = { name, phones };
  for (const field of OPTIONAL_TEXTS) if (texts[field]) listing[field] = texts[field];
  return { listing, warnings };
}
