/** A cell to write. There is no way to ask for a formula. */
export type Cell = string | number | undefined;

/** A table to write. */
export interface Sheet {
  name: string;
  header: readonly string[];
  rows: readonly (readonly Cell[])[];
}

/** A row as read, with the number that the user's spreadsheet or editor shows beside it. */
export interface GridRow {
  line: number;
  cells: string[];
}

export interface Grid {
  /** The sheet's name, in a workbook. */
  name?: string;
  rows: GridRow[];
}
