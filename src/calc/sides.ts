import { digitsToTellApart, round } from '../units/round.js';
import { fromSi, parseUnit } from '../units/unit.js';
import type { Check } from './trace.js';

/** Demand and capacity in the check's unit, with enough digits that they never contradict its verdict. */
export function sideNumerals(check: Check, digits: number): { demand: string; capacity: string } {
  const unit = parseUnit(check.unit);
  const capacity = fromSi(check.capacity, unit);
  const demand = check.pass ? Math.min(fromSi(check.demand, unit), capacity) : fromSi(check.demand, unit);
  const precision = { digits: check.pass ? digits : digitsToTellApart(demand, capacity, digits) };
  return { demand: round(demand, precision), capacity: round(capacity, precision) };
}
