/** The readers' codes in English, for the command line. */
import { LIMITS, type RosterErrorCode, type RowWarning, type SkippedRow } from './roster';

export const ERROR_MESSAGES: Record<RosterErrorCode, string> = {
  empty: 'the file is empty',
  'too-large': `too large for a roster (over ${LIMITS.rows} rows, ${LIMITS.cells} cells or ${LIMITS.fileBytes / 1e6} MB); copy the contacts into a new file`,
  'no-contacts':
    'no contacts found; a roster needs names and phones, under headers such as Nombre and Teléfono',
  damaged: 'the workbook is damaged or cut short; open it and save it again, or ask for a new copy',
  'stray-quotes': 'many quotation marks are left open; open the file in a spreadsheet and save it as .xlsx',
  xls: 'this is an old Office file (.xls or .doc); open it and save the table as .xlsx or CSV',
  password: 'this workbook has a password; open it and save a copy without one',
  'other-spreadsheet': 'this is an .ods, .xlsb or Numbers spreadsheet; open it and save it as .xlsx or CSV',
  document:
    'this is a word-processor document; copy its table into a spreadsheet and save it as .xlsx or CSV',
  pdf: 'this is a PDF; ask for the spreadsheet that it came from, or copy its table into one',
  image: 'this is a picture; type the list into a spreadsheet and save it as .xlsx or CSV',
  archive: 'this is a compressed archive; extract it and choose the roster inside',
  markup: 'this is a web page, XML or JSON; if a spreadsheet opens it, save it from there as .xlsx or CSV',
  binary: 'this is not a roster; use .xlsx, CSV or vCard',
};

const WARNING_MESSAGES: Record<RowWarning['code'], string> = {
  'phone-scientific': 'is in scientific notation, which loses digits; kept as text, type the number again',
  'phone-rounded': 'looks rounded by a spreadsheet; kept as text, check its last digits',
  'phone-unknown': 'is not a known form of phone number; kept as text, check its digits and area code',
  'phone-renumbered': 'was read as an old mobile number and given its new digit; check it',
  'email-invalid': 'is not an e-mail address; kept in the note',
  'extra-cells': 'is past the last header, so the columns may have slipped; kept in the note',
  'garbled-text': 'has damaged letters; check the spelling',
  'no-name': 'no name; listed by institution, role or number',
  'no-phone': 'no phone number',
  'card-cut-short': 'the card has no end, so part of it may be missing',
};

export const SKIP_MESSAGES: Record<SkippedRow['reason'], string> = {
  title: 'above the header',
  header: 'a header',
  total: 'a total or a footnote',
  'not-a-contact': 'no contact in it',
};

export function warningMessage({ code, value }: RowWarning): string {
  return value === undefined ? WARNING_MESSAGES[code] : `"${value}" ${WARNING_MESSAGES[code]}`;
}
