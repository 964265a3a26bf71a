/** What the figures and tables mark. It is read from the checks, so that a mark never contradicts a verdict. */
import type { Value } from '../../calc/trace.js';
import type { MountingView } from './schema.js';

/** Whether a value, as the demand of a check that fails, would be above that check's capacity. */
export function overLimit(view: MountingView, value: Value, checkId: string, sign = 1): boolean {
  const { pass, capacity } = view.check(checkId);
  return !pass && sign * value.si > capacity;
}

export function overRating(view: MountingView, reaction: Value, check: string, sign = 1): boolean {
  return overLimit(view, reaction, `mount.${check}`, sign);
}
