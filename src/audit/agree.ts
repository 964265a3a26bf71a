/** Another machine's `pow` or `sin` may differ in the last bits, and a root or an eigenproblem can magnify that. */
const TOLERANCE = 1e-9;

/** `scale` is the size to judge by, where a value near 0 says nothing of it. */
export function agree(first: number, second: number, scale = 0): boolean {
  return Math.abs(first - second) <= TOLERANCE * Math.max(Math.min(Math.abs(first), Math.abs(second)), scale);
}
