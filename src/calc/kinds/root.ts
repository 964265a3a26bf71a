import { bisect } from 'simple-statistics';
import { evaluate } from '../../formula/evaluate.js';
import { add } from '../../formula/functions.js';
import { parse } from '../../formula/parse.js';
import { FormulaError, type Comparison, type Formula } from '../../formula/tree.js';
import type { Varied } from './variation.js';

export function parseEquality(text: string): Formula<Comparison> {
  const formula = parse(text);
  const { tree } = formula;
  if (tree.type !== 'compare' || tree.relation !== '==')
    throw new FormulaError('Expected an equation with one "=", such as x^2 = a.', tree.at);
  return formula as Formula<Comparison>;
}

/** The point in the interval at which the two sides are equal. */
export function rootOf({ from, to, bound, moveTo }: Varied<Comparison>): number {
  const gap = (x: number): number => {
    moveTo(x);
    return add(evaluate(bound.tree.left, bound.operands), -evaluate(bound.tree.right, bound.operands));
  };
  const atEnd = (x: number, which: string): number => {
    try {
      return gap(x);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new FormulaError(`${error.message} That is at the ${which} end of the interval. Move it.`, error.at);
    }
  };
  const [first, last] = [atEnd(from, 'first'), atEnd(to, 'second')];
  if (first === 0 || last === 0) return first === 0 ? from : to;
  if (Math.sign(first) === Math.sign(last)) {
    const larger = first > 0 ? 'left' : 'right';
    throw new FormulaError(
      `The ${larger} side is the larger at both ends of the interval, so there is no change of sign. Choose ends on either side of the root.`,
      bound.tree.at,
    );
  }
  const root = narrow(gap, Math.min(from, to), Math.max(from, to));
  // Bisection also homes in on a pole or a jump, where the gap does not shrink towards the point.
  const nearby = root + 1e-6 * ((root - from) / (to - from) < 0.5 ? to - root : from - root);
  if (Math.abs(gap(root)) > 0.01 * Math.abs(gap(nearby)) && Math.abs(gap(root)) > 1e-12 * Math.abs(first))
    throw new FormulaError('The sides change order at a jump or a pole, and are nowhere equal there.', bound.tree.at);
  return root + 0;
}

// The tolerance is absolute, so a root much smaller than the interval needs a second pass.
function narrow(gap: (x: number) => number, low: number, high: number): number {
  const tolerance = (size: number): number => Math.max(2 * Number.EPSILON * size, Number.MIN_VALUE);
  const coarse = tolerance(Math.max(-low, high));
  const guess = bisect(gap, low, high, 200, coarse);
  const [left, right] = [Math.max(low, guess - 2 * coarse), Math.min(high, guess + 2 * coarse)];
  if (left <= 0 && right >= 0 && gap(0) === 0) return 0;
  if (gap(guess) === 0 || gap(left) * gap(right) >= 0) return guess;
  return bisect(gap, left, right, 200, tolerance(Math.max(-left, right)));
}
