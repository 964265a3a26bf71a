import { readFileSync, writeFileSync } from 'node:fs';

/** Expects a file to hold this text. With PIN=1 it writes the file instead, to be read in the diff. */
export function expectPinned(path: string | URL, text: string) {
  if (process.env.PIN) writeFileSync(path, text);
  expect(text).toBe(readFileSync(path, 'utf8'));
}
