import type { Mode } from '../../core/records/record';

/** A PDF as plain data. Only `write-pdf.ts` needs the library, so only it has to be loaded on demand. */

/** A run of lines in one style. */
export interface Passage {
  text: string;
  /** In points; 8 by default. */
  size?: number;
  bold?: boolean;
  muted?: boolean;
  struck?: boolean;
}

/** Places are shares of the cell's width, from 0 to 1. */
export interface Bar {
  from?: number;
  to: number;
  /** A line across it, such as a deadline. */
  mark?: number;
  /** Drawn darker, to stand out on a photocopy too. */
  strong?: boolean;
}

export interface RichCell {
  /** Passages go one under another. Empty ones are left out. */
  text?: string | readonly (string | Passage | undefined | false)[];
  align?: 'center' | 'right';
  /** Bold on grey, as the name of a field. */
  label?: boolean;
  /** A box before the text, crossed if true. */
  tick?: boolean;
  bar?: Bar;
  /** How many columns it covers. */
  span?: number;
  /** In a table's head, it also covers the row below, which has `null` in its place. */
  tall?: boolean;
}

export type Cell = RichCell | string | number | null | undefined;

export interface Table {
  /** Each column's part of the page's width, in any unit. */
  widths: readonly number[];
  /** Repeated on every page that the table runs over. Its plain texts are labels. */
  head?: readonly (readonly Cell[])[];
  rows: readonly (readonly Cell[])[];
  /** The least height of a row, in millimetres, to leave room for handwriting. */
  rowHeight?: number;
  /** It starts a new page rather than be split, as long as one page can hold it. */
  together?: boolean;
  /** It hangs from the table before it, with no gap, and starts a new page with it if it must. */
  joined?: boolean;
}

export type Block = { heading: string } | { paragraph: string | Passage } | Table;

/** A document within the file. It starts a new page, and numbers its own. */
export interface Part {
  /** The heading of every page: whose it is on the left, its title in the middle, its code on the right. */
  owner: readonly string[];
  title: string;
  code?: string;
  /** Any but `real` puts the striped band on every page. */
  mode: Mode;
  /** Small print at the foot of every page. */
  footer?: string;
  /** "Página n de m" by default. */
  pageLabel?: (page: number, pages: number) => string;
  blocks: readonly Block[];
}
