import { evaluate } from '../../formula/evaluate.js';
import type { Measure } from '../../formula/measure.js';
import { parseExpression } from '../../formula/parse.js';
import { symbolOf } from '../../formula/symbol.js';
import { FormulaError, type Expression, type Formula, type Tree } from '../../formula/tree.js';
import { coherentUnit } from '../../units/dimension.js';
import { bind, measureBound, type Bound, type Operand, type Resolver } from '../bind.js';
import { splitEquation } from '../equation.js';
import type { Variation } from '../trace.js';

export interface Varied<T extends Tree> {
  /** The variable's TeX. */
  symbol: string;
  from: number;
  to: number;
  ends: Bound<Expression>[];
  /** The definitions that lead up to the formula. */
  where: { result: Operand; bound: Bound<Expression> }[];
  bound: Bound<T>;
  /** Sets the variable, after which `bound` can be evaluated there. */
  moveTo(x: number): void;
}

/** Binds a formula whose variable runs over an interval. The variable has the given unit. */
export function vary<T extends Tree>(
  { variable, between, where = [], symbols = {} }: Omit<Variation, 'operands'>,
  formula: Formula<T>,
  unit: string,
  resolve: Resolver,
): Varied<T> {
  const ends = between.map((end) => bind(parseExpression(end), resolve));
  const [from = 0, to = 0] = ends.map(({ tree, operands }) => evaluate(tree, operands));
  const own = new Map(Object.entries(symbols));
  const x: Operand = { si: from, unit, symbol: own.get(variable) ?? symbolOf(variable) };
  const locals = new Map([[variable, x]]);
  const inner: Resolver = (name) => locals.get(name) ?? resolve(name);
  const definitions = where.map(splitEquation).map(({ name, symbol, formula: text }) => {
    const bound = bind(parseExpression(text), inner);
    const result = { si: 0, symbol: own.get(name) ?? symbol, unit: coherentUnit(measureBound(bound).dimension) };
    locals.set(name, result);
    return { name, result, bound };
  });
  const moveTo = (si: number): void => {
    x.si = si;
    for (const { name, result, bound } of definitions) {
      try {
        result.si = evaluate(bound.tree, bound.operands);
      } catch (error) {
        // The place of the fault is not one in the formula that the message will show.
        throw error instanceof FormulaError ? new FormulaError(`In "${name}": ${error.message}`, 0) : error;
      }
    }
  };
  return { symbol: x.symbol, from, to, ends, where: definitions, bound: bind(formula, inner), moveTo };
}

/** Refuses an interval that is empty, or whose ends `fit` refuses. */
export function checkInterval({ from, to, ends }: Varied<Tree>, fit: (end: Measure) => unknown): void {
  for (const end of ends) fit(measureBound(end));
  if (from === to) throw new FormulaError('The two ends of the interval are equal.', 0);
}

export function valueAt(varied: Varied<Expression>, x: number): number {
  varied.moveTo(x);
  return evaluate(varied.bound.tree, varied.bound.operands);
}

export function peakOf(varied: Varied<Expression>, intervals: number): number {
  if (!Number.isInteger(intervals) || intervals < 1 || intervals > MOST_INTERVALS)
    throw new FormulaError(`A maximum is sought over 1 to ${MOST_INTERVALS} intervals, not ${intervals}.`, 0);
  let peak = -Infinity;
  for (let index = 0; index <= intervals; index++)
    peak = Math.max(peak, valueAt(varied, varied.from + ((varied.to - varied.from) * index) / intervals));
  return peak;
}

export const MOST_INTERVALS = 2_000_000;
