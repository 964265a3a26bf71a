import { suggest } from '../../base/nearest.js';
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
  /** The column that names the rows. Without one they are numbered. */
  titledBy?: { id: string; title: Localised };
  columns: RowsColumn[];
  rows: Row[];
  totalsLeftOut?: number;
}

export const holdsValues = ({ holds }: RowsColumn): boolean => holds === 'inputs' || holds === 'results';

/** The rows behind each table, repeated block and plot of rows in a calculated input, for its report. */
export const rowsOfItem = new WeakMap<object, Rows>();

/** `block.row.step` as `block.step`. */
export const withoutRow = (id: string): string => id.replace(/\..*\./, '.');

export const rowCalled = ({ rows }: Rows, name: string): Row | undefined =>
  rows.find(({ title }) => title === name) ?? rows.find(({ id }) => id === name);

/** For a name that is not among some others: the nearest of them, or all. */
export function offer(name: string, known: readonly string[]): string {
  return suggest(name, known) || ` It has: ${known.slice(0, 30).join(', ') || 'none'}.`;
}

export function noSuchRow({ id, rows }: Rows, name: string): string {
  const titles = rows.map(({ title }) => title);
  return `The table "${id}" has no row "${name}".${offer(name, titles)}`;
}
