import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, verify } from '../../src/index.js';
import { findUnpacked, hasPackagedBrowser, unpack } from '../../src/pdf/browser/packaged.js';
import { folderWith, put, railcalc, until } from '../support/cli.js';
import { contentsOf, readJson, rod, sharedPrinter } from './support.js';

const MISHAP = new URL('mishap.mjs', import.meta.url).href;

(hasPackagedBrowser ? describe : describe.skip)('on Linux x64', () => {
  const printer = sharedPrinter();
  const rebuild = (folder) => build(join(folder, 'rod.json'), { out: join(folder, 'reports'), printer });
  const reportsIn = (folder) => contentsOf(join(folder, 'reports'));

  /** A report whose input has changed since, and the same folder after an undisturbed build. */
  const [outdated, renewed] = [folderWith({ 'rod.json': rod() }), folderWith()];
  let home: string;
  beforeAll(async () => {
    home = findUnpacked(process.env) ?? (await unpack(process.env));
    await rebuild(outdated);
    put(outdated, { 'rod.json': rod('7 kN') });
    cpSync(outdated, renewed, { recursive: true });
    await rebuild(renewed);
  });

  function outdatedCopy(): string {
    const folder = folderWith();
    cpSync(outdated, folder, { recursive: true });
    return folder;
  }

  /** Builds a folder with a mishap, in a browser that notes its starts, and waits until no process of that is left. */
  async function buildWith(mishap: string, cwd: string) {
    const own = folderWith();
    const [browser, pids] = [join(own, 'browser'), join(own, 'pids')];
    const script = `echo $$ >> '${pids}'\nLD_LIBRARY_PATH='${home}/lib' exec '${home}/chromium' "$@" --no-sandbox`;
    writeFileSync(browser, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    const env = { NODE_OPTIONS: `--import=${MISHAP}`, MISHAP: mishap, BROWSER_PIDS: pids, TMPDIR: own };
    const ended = await railcalc(['build', '.', '--browser', browser], { cwd, env });
    const starts = readFileSync(pids, 'utf8').trim().split('\n');
    await until(() => !readdirSync('/proc').some((pid) => starts.includes(livingGroupOf(pid))));
    return { ...ended, starts: starts.length, profiles: readdirSync(own).filter((name) => name.includes('profile')) };
  }

  function livingGroupOf(pid: string): string {
    try {
      const [state, , group] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
      return state === 'Z' ? '' : group;
    } catch {
      return '';
    }
  }

  // A rebuild writes three files: the history's, the audit file and the PDF.
  test('a disk that fills up with the last file leaves the old report and nothing else', async () => {
    const cwd = outdatedCopy();
    const { status, stderr } = await buildWith('full 3', cwd);
    expect(status).toBe(3);
    expect(stderr).toContain('Cannot write reports/rod.pdf: the disk is full.');
    expect(reportsIn(cwd)).toEqual(reportsIn(outdated));
  });

  test.each([
    ['before any file is replaced', 1, outdated],
    ['between the audit file and the PDF', 3, renewed],
  ])('a kill %s leaves whole files and no browser, and the next build mends it', async (_, rename, withAudit) => {
    const cwd = outdatedCopy();
    expect((await buildWith(`SIGKILL ${rename}`, cwd)).signal).toBe('SIGKILL');
    expect(reportsIn(cwd)).toMatchObject({
      'rod.pdf': reportsIn(outdated)['rod.pdf'],
      'rod.audit.json': reportsIn(withAudit)['rod.audit.json'],
    });
    expect((await rebuild(cwd)).unchanged).toBe(false);
    expect(reportsIn(cwd)).toEqual(reportsIn(renewed));
  });

  // More than a batch starts at once, so that some are still to come when the first is written.
  const FORCES = [1, 2, 3, 4, 5, 6];
  const batch = () => folderWith(Object.fromEntries(FORCES.map((force) => [`${force}.json`, rod(`${force} kN`)])));

  async function expectWholeReports(folder: string): Promise<number> {
    const names = Object.keys(reportsIn(folder));
    const stems = names.flatMap((name) => /^(.*)\.pdf$/.exec(name)?.[1] ?? []);
    expect(names).toEqual(stems.flatMap((stem) => [`${stem}.audit.json`, `${stem}.pdf`]));
    for (const stem of stems) {
      const { digest, record } = readJson(folder, 'reports', `${stem}.audit.json`);
      expect(record.trace.checks[0].utilisation).toBeCloseTo(Number(stem) / 10);
      expect(await verify(join(folder, 'reports', `${stem}.pdf`))).toMatchObject({ consistent: true, digest });
    }
    return stems.length;
  }

  test.each(['SIGINT', 'SIGTERM'])(
    '%s in mid-batch leaves whole reports, and nothing of the browser',
    async (signal) => {
      const cwd = batch();
      expect(await buildWith(`${signal} 1`, cwd)).toMatchObject({ signal, starts: 1, profiles: [] });
      expect(await expectWholeReports(cwd)).toBeGreaterThan(0);
    },
  );

  test('a batch shares one browser, and starts one more when that is killed', async () => {
    const cwd = batch();
    expect(await buildWith('crash 1', cwd)).toMatchObject({ status: 0, starts: 2, profiles: [] });
    expect(await expectWholeReports(cwd)).toBe(FORCES.length);
  });
});
