import { InputError } from './errors.js';

/** Exit statuses. A higher one is worse. */
export const STATUS = { done: 0, negative: 1, badInput: 2, machine: 3 } as const;

export type Status = (typeof STATUS)[keyof typeof STATUS];

export function statusOfVerdict(verdict: 'pass' | 'fail'): Status {
  return verdict === 'pass' ? STATUS.done : STATUS.negative;
}

/** An error that nobody foresaw counts as the machine's, so that it is never taken for a verdict. */
export function statusOfError(error: unknown): Status {
  return error instanceof InputError ? STATUS.badInput : STATUS.machine;
}

export function worstStatus(statuses: readonly Status[]): Status {
  return statuses.reduce((worst, status) => (status > worst ? status : worst), STATUS.done);
}
