import { cpSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { build, buildAll, Printer, readInput, verify, withOverrides } from '../../src/index.js';
import { folderWith, NO_BROWSER, put, railcalc, start, until } from '../support/cli.js';
import { contentsOf, readJson, rod, sharedPrinter } from './support.js';

const printer = sharedPrinter();
const document = { title: 'Tie rod', date: '2026-12-18', introduction: { file: 'intro.md' } };
const SOURCES = { 'rod.json': rod('5 kN', { document }), 'intro.md': 'First words.', 'look/styles/custom.css': '' };

const buildIn = (folder: string, options = {}, overrides: [string, string][] = []) =>
  build(withOverrides(readInput(join(folder, 'rod.json')), overrides), {
    ...{ out: join(folder, 'reports'), templates: join(folder, 'look'), printer },
    ...options,
  });

const original = folderWith(SOURCES);
beforeAll(() => buildIn(original));

/** The sources and their report, at another place and with other file times. */
function builtCopy(): string {
  const folder = folderWith();
  cpSync(original, folder, { recursive: true });
  return folder;
}

describe('a report', () => {
  // Only a report that is to be built again asks for the browser.
  const broken = new Printer({ browser: NO_BROWSER.RAILCALC_BROWSER });
  const isKept = (folder, options = {}, overrides = []) =>
    buildIn(folder, { printer: broken, ...options }, overrides).then(
      ({ unchanged }) => unchanged,
      (error) => (error.name === 'MachineError' ? false : Promise.reject(error)),
    );

  test('is kept if its sources are the same', async () => {
    const folder = builtCopy();
    put(folder, { 'unused.md': 'Other words.' });
    expect(await isKept(folder)).toBe(true);
  });

  test.each([
    ['the input', { 'rod.json': rod('6 kN', { document }) }],
    ["a user's file", { 'intro.md': 'Other words.' }],
    ["a user's template", { 'look/styles/custom.css': 'p { color: red }' }],
    ['a template that was built in', { 'look/styles/text.css': '' }],
    ['a chapter that was a common one', { 'look/methods/custom/en/conclusion.md': 'Mine.' }],
    ['the audit file', { 'reports/rod.audit.json': '{}' }],
  ])('is built again after a change of %s', async (_, files) => {
    const folder = builtCopy();
    put(folder, files);
    expect(await isKept(folder)).toBe(false);
  });

  test.each([{ force: true }, { language: 'cs' }, { style: 'thesis' }, { html: true }, { templates: undefined }])(
    'is built again with %p',
    async (options) => expect(await isKept(original, options)).toBe(false),
  );

  test('is built again with an override', async () => {
    expect(await isKept(original, {}, [['document.revision', 'B']])).toBe(false);
  });

  test.each([
    ['cut short', (path) => truncateSync(path, 5000)],
    ['missing', rmSync],
  ])('is built again if its PDF is %s', async (_, harm) => {
    const folder = builtCopy();
    harm(join(folder, 'reports/rod.pdf'));
    expect(await isKept(folder)).toBe(false);
  });

  test('comes out the same by force, and leaves no history', async () => {
    const folder = builtCopy();
    expect((await buildIn(folder, { force: true })).unchanged).toBe(false);
    expect(contentsOf(folder)).toEqual(contentsOf(original));
  });
});

describe('the history', () => {
  const first = () => readFileSync(join(original, 'reports/rod.audit.json'));
  const kept = (folder, audit) =>
    readFileSync(join(folder, 'reports/history/rod', `${JSON.parse(audit).digest}.audit.json`));

  test('keeps the superseded audit file, also from a PDF that does not belong to the one beside it', async () => {
    const folder = builtCopy();
    await buildIn(folder, {}, [['steps.F.value', '7 kN']]);
    expect(kept(folder, first()).equals(first())).toBe(true);

    // The first audit file fits the sources again, but the PDF is still the second.
    const second = readFileSync(join(folder, 'reports/rod.audit.json'));
    put(folder, { 'reports/rod.audit.json': first() });
    expect((await buildIn(folder)).unchanged).toBe(false);
    expect(contentsOf(folder)).toMatchObject(contentsOf(original));
    expect(kept(folder, second).equals(second)).toBe(true);
    expect(await verify(kept(folder, second))).toMatchObject({ consistent: true });
  });
});

describe('a batch', () => {
  test('goes on past a bad input, ends with a table, and exits with the worst status', async () => {
    const cwd = builtCopy();
    put(cwd, { 'bad.json': rod('5 kg'), 'weak.yaml': rod('12 kN'), 'data.json': [1], 'deeper/other.json': rod() });
    const { status, stdout, stderr } = await railcalc(['build', '.', '--templates', 'look'], { cwd });
    expect(status).toBe(2);
    expect(stdout.split('\n').slice(2)).toEqual([
      expect.stringMatching(/^bad\.json +bad input$/),
      expect.stringMatching(/^rod\.json +unchanged +pass +0\.50 +strength +reports.rod\.pdf$/),
      expect.stringMatching(/^weak\.yaml +built +FAIL +1\.20 +strength +reports.weak\.pdf$/),
      '',
      '3 reports: 1 bad input, 1 unchanged, 1 built. A check fails in 1.',
      '',
    ]);
    expect(stderr.match(/^\[\d\/3\]/gm)).toEqual(['[1/3]', '[2/3]', '[3/3]']);
    expect(stderr).toMatch(/^bad\.json:\d+:\d+: /m);
    expect(stderr).toContain('not inputs: data.json');
    expect(Object.keys(contentsOf(join(cwd, 'reports')))).toHaveLength(4);
  });

  test.each([
    ['a/rod.json', 'b/rod.json'],
    ['a/rod.json', 'a/rod.yaml'],
    ['a/táhlo.json', 'b/TÁHLO.json'.normalize('NFD')],
  ])('refuses %s with %s, which would write one file', async (...names) => {
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, rod()])));
    const paths = names.map((name) => join(folder, name));
    await expect(buildAll(paths, { out: join(folder, 'out'), printer })).rejects.toThrow('would both write');
    expect(Object.keys(contentsOf(folder))).toHaveLength(2);
  });

  test('builds an input once that is named twice', async () => {
    const options = { out: join(original, 'reports'), templates: join(original, 'look'), printer };
    expect(await buildAll([original, join(original, 'rod.json')], options)).toMatchObject([{ unchanged: true }]);
  });

  test('never writes over an input', async () => {
    const folder = folderWith({ 'rod.json': rod(), 'rod.audit.json': rod() });
    const paths = ['rod.json', 'rod.audit.json'].map((name) => join(folder, name));
    await expect(buildAll(paths, { out: folder, printer })).rejects.toThrow('would replace this file');
  });
});

test('--watch follows the inputs, their files and the templates, and outlives a bad save', async () => {
  const cwd = builtCopy();
  const { child, output, ended } = start(['build', '.', '--watch', '--templates', 'look'], { cwd });
  const record = () => readJson(cwd, 'reports/rod.audit.json').record;
  const recorded = (kind, name) => record()[kind].find((one) => one.name === name).sha256;
  await until(() => output.stderr.includes('Watching'));

  for (const [kind, name, path, text] of [
    ['files', 'intro.md', 'intro.md', 'Other words.'],
    ['templates', 'styles/custom.css', 'look/styles/custom.css', 'p { color: red }'],
  ]) {
    const before = recorded(kind, name);
    put(cwd, { [path]: text });
    await until(() => recorded(kind, name) !== before);
  }
  put(cwd, { 'rod.json': '{ "format": 1,' });
  await until(() => /^rod\.json:1:/m.test(output.stderr));
  expect(record().verdict).toBe('pass');
  put(cwd, { 'rod.json': rod('12 kN') });
  await until(() => record().verdict === 'fail');
  put(cwd, { 'new.json': rod() });
  await until(() => /^new\.json +built/m.test(output.stdout));
  child.kill('SIGINT');
  expect((await ended).signal).toBe('SIGINT');
});
