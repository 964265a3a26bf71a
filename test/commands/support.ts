import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../src/base/digest.js';
import { Printer } from '../../src/index.js';

/** A tie rod whose stress is F / A against 100 MPa, so that its utilisation is `kN / 10`. */
export const rod = (force = '5 kN', rest = {}) => ({
  format: 1,
  method: 'custom',
  document: { title: 'Tie rod', date: '2026-12-18' },
  data: {
    steps: [
      { id: 'F', value: force, name: 'Force' },
      { id: 'A', value: '100 mm^2', name: 'Area' },
      { id: 'sigma', formula: 'F / A', unit: 'MPa' },
      { id: 'strength', check: 'sigma <= 100[MPa]' },
    ],
  },
  ...rest,
});

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The digest of every file under a folder, by its path. */
export const contentsOf = (folder: string): Record<string, string> =>
  Object.fromEntries(
    (readdirSync(folder, { recursive: true }) as string[])
      .filter((name) => statSync(join(folder, name)).isFile())
      .sort()
      .map((name) => [name.replaceAll('\\', '/'), sha256(readFileSync(join(folder, name)))]),
  );

/** One browser for a test file. */
export function sharedPrinter(): Printer {
  const printer = new Printer();
  afterAll(() => printer.close());
  return printer;
}
