/** Words and numbers for what a record holds. Its method may have lost a text since, or may not be here at all. */
import { InputError } from '../base/errors.js';
import type { Value } from '../calc/trace.js';
import { digitsToTellApart, DEFAULT_DIGITS, round, type Precision } from '../units/round.js';
import { fromSi, parseUnit } from '../units/unit.js';
import type { Pair } from './diff/pairs.js';

export function ifWorded<T>(words: () => T): T | undefined {
  try {
    return words();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A result as it was, in the unit that it has now, and the digits at which the two differ. */
export function sideBySide<T extends Value>(
  pair: Pair<T>,
  digits = DEFAULT_DIGITS,
): Pair<T> & { precision: Precision } {
  const { old, new: now } = pair;
  if (!old || !now || parseUnit(old.unit).dimension !== parseUnit(now.unit).dimension)
    return { ...pair, precision: { digits } };
  const size = ({ si }: Value): number => fromSi(si, parseUnit(now.unit));
  return {
    ...pair,
    old: { ...old, unit: now.unit },
    precision: { digits: digitsToTellApart(size(old), size(now), digits) },
  };
}

/** One decimal, or for a smaller change as many as show it. */
export function percentPrecision(percent: number): Precision {
  return Math.abs(percent) >= 0.05 && Math.abs(percent) < 1e9 ? { decimals: 1 } : { digits: 1 };
}

export function percentNumeral(percent: number): string {
  return round(percent, percentPrecision(percent));
}
