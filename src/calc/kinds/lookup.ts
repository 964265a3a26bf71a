import { evaluate, nearlyEqual } from '../../formula/evaluate.js';
import { parseExpression } from '../../formula/parse.js';
import { FormulaError } from '../../formula/tree.js';
import { round } from '../../units/round.js';
import { fromSi, parseUnit, toSi } from '../../units/unit.js';
import { bind, type Resolver } from '../bind.js';
import type { LookupStep } from '../trace.js';

type Table = Pick<LookupStep, 'match' | 'by' | 'byUnit' | 'rows' | 'unit'>;
type Row = LookupStep['rows'][number];

/** The value that a table gives, and the one or two rows that it comes from. */
export function lookUp({ match, by, byUnit, rows, unit }: Table, resolve: Resolver): { si: number; used: Row[] } {
  const si = (value: number): number => toSi(value, parseUnit(unit));
  const taken = (row: Row): { si: number; used: Row[] } => ({ si: si(row[1]), used: [row] });
  if (match === 'entry') {
    const row = rows.find(([entry]) => entry === by);
    if (row) return taken(row);
    throw new FormulaError(`The table has no row "${by}". It has: ${rows.map(([entry]) => entry).join(', ')}.`, 0);
  }
  const { tree, operands } = bind(parseExpression(by), resolve);
  const x = fromSi(evaluate(tree, operands), parseUnit(byUnit));
  const sorted = rows.toSorted((a, b) => Number(a[0]) - Number(b[0]));
  const equal = sorted.find(([key]) => nearlyEqual(Number(key), x));
  if (equal) return taken(equal);
  const below = sorted.findLast(([key]) => Number(key) < x);
  const above = sorted.find(([key]) => Number(key) > x);
  if (match === 'at-least' && above) return taken(above);
  if (match === 'at-most' && below) return taken(below);
  if (match === 'linear' && below && above) {
    const share = (x - Number(below[0])) / (Number(above[0]) - Number(below[0]));
    return { si: si(below[1] + share * (above[1] - below[1])), used: [below, above] };
  }
  const show = (value: unknown): string => `${round(Number(value), { digits: 6 })} ${byUnit}`.trim();
  const range = `${show(sorted[0]?.[0] ?? 0)} to ${show(sorted.at(-1)?.[0] ?? 0)}`;
  const mend = below && above ? ' Between rows, "match" can be "linear", "at-least" or "at-most".' : '';
  throw new FormulaError(`The table has no row for ${show(x)}. Its rows run from ${range}.${mend}`, 0);
}
