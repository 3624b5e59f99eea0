/** What reading a roster gives. Codes are for the app to translate; `messages.ts` has them in English. */
import type { Listing } from '../../core/directory/person';
import type { PhoneWarning } from '../../core/directory/phones';

export const LIMITS = {
  /** A phone's whole address book, with photographs. */
  fileBytes: 30_000_000,
  unzippedBytes: 30_000_000,
  /** Rows times columns, up to a sheet's farthest value. */
  cells: 2_000_000,
  rows: 20_000,
  strayQuotes: 200,
};

export type RowWarning =
  | PhoneWarning
  | { code: 'email-invalid' | 'extra-cells' | 'garbled-text'; value: string }
  | { code: 'no-name' | 'no-phone' | 'card-cut-short'; value?: undefined };

export interface Place {
  sheet?: string;
  line: number;
}

export interface RosterRow extends Place {
  listing: Listing;
  warnings: RowWarning[];
}

/** A row that has something in it, but no contact. */
export interface SkippedRow extends Place {
  reason: 'title' | 'header' | 'total' | 'not-a-contact';
  text: string;
}

export interface Roster {
  rows: RosterRow[];
  skipped: SkippedRow[];
  /** Headers of the columns that hold something and were not imported. */
  ignoredColumns: string[];
  /** Some table had no header, so its columns were told apart by what they hold. */
  columnsGuessed: boolean;
}

export type RosterErrorCode =
  | 'empty'
  | 'too-large'
  | 'no-contacts'
  | 'damaged'
  | 'stray-quotes'
  | 'xls'
  | 'password'
  | 'other-spreadsheet'
  | 'document'
  | 'pdf'
  | 'image'
  | 'archive'
  | 'markup'
  | 'binary';

/** Why a whole file could not be read. */
export class RosterError extends Error {
  readonly code: RosterErrorCode;

  constructor(code: RosterErrorCode, options?: ErrorOptions) {
    super(code, options);
    this.name = 'RosterError';
    this.code = code;
  }
}
