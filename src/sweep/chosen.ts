import type { Check } from '../calc/trace.js';
import type { Study } from './study.js';

/** As many as there are kinds of line. */
const MOST_CHECKS = 5;
const ENOUGH_CHECKS = 4;

/** The checks worth a line in the plot: those that govern somewhere, then the highest of those that change. */
export function chosenChecks({ points, flips, checks }: Study): Check[] {
  const governs = new Set([...flips.map(({ check }) => check), ...points.flatMap(({ governing }) => governing ?? [])]);
  const changing = [...checks.keys()].flatMap((id) => {
    const all = points.flatMap((point) => point.checks[id]?.utilisation ?? []);
    const [least, most] = [Math.min(...all), Math.max(...all)];
    return most - least > 1e-9 && !governs.has(id) ? [{ id, most }] : [];
  });
  const others = changing.sort((a, b) => b.most - a.most).slice(0, Math.max(1, ENOUGH_CHECKS - governs.size));
  return [...governs, ...others.map(({ id }) => id)].slice(0, MOST_CHECKS).flatMap((id) => checks.get(id) ?? []);
}
