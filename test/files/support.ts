import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { InputError } from '../../src/base/errors.js';

export function refusal(read: () => unknown): InputError {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('Expected a refusal.');
}

/** The text with a few pieces cut out or put in. */
export function mutations(text: string, pieces: string[]) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(4),
    fc.oneof(fc.constantFrom('', ...pieces), fc.string({ unit: 'binary', maxLength: 2 })),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) => edits.reduce((all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut), text));
}

export function expectResultOrLocatedError(read: () => unknown) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.problems.length).toBeGreaterThan(0);
    for (const { file, line } of error.problems) expect([typeof file, line! > 0]).toEqual(['string', true]);
  }
}

/** Gives each test an empty folder. */
export function scratchFolder() {
  let folder = '';
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'railcalc žluť '))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return (...parts: string[]) => join(folder, ...parts);
}
