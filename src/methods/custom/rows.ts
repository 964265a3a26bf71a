import type { Check, Localised, Value } from '../../calc/trace.js';

export interface RowsColumn {
  id: string;
  /** Numbers from a table, a repeated step's results, a repeated check, or text. */
  holds: 'inputs' | 'results' | 'checks' | 'text';
  title?: Localised;
}

export interface Row {
  /** In the ids of its values. */
  id: string;
  /** As it is printed and looked up. */
  title: string;
  values: Map<string, Value>;
  texts: Map<string, string>;
  checks: Map<string, Check>;
}

/** A table, or a table with the results of the steps that were repeated over it. */
export interface Rows {
  id: string;
  /** Of the column that names the rows. Without one they are numbered. */
  titledBy?: Localised;
  columns: RowsColumn[];
  rows: Row[];
}

export const holdsValues = ({ holds }: RowsColumn): boolean => holds === 'inputs' || holds === 'results';

/** The rows behind each table and repeated block of a calculated input, for its report. */
export const rowsOfItem = new WeakMap<object, Rows>();
