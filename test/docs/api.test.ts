import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../src/base/package.js';

test("the API page's program prints what its comments say", () => {
  const [, program] = /```js\n(.*?)```/s.exec(readFileSync(join(packageRoot, 'docs/api.md'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'railcalc-api-'));
  try {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(packageRoot, join(folder, 'node_modules/railcalc'));
    copyFileSync(join(packageRoot, 'inputs/axle-y25.json'), join(folder, 'axle.json'));
    writeFileSync(join(folder, 'program.mjs'), program);
    const printed = execFileSync(process.execPath, ['program.mjs'], { cwd: folder, encoding: 'utf8' });
    expect(printed.trim().split('\n')).toEqual(program.match(/(?<=; \/\/ ).*/g));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
