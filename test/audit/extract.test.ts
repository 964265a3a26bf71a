import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../src/base/digest.js';
import { build, extract, readInput, verify, withOverrides } from '../../src/index.js';
import { folderWith, put, railcalc } from '../support/cli.js';
import { loadCase } from '../support/methods.js';
import { custom, pin, PIN_FILES, resealed, useReports, withAttachments } from './support.js';

const { printer, produce } = useReports();
const digestOfFile = (...path: string[]) => sha256(readFileSync(join(...path)));
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const plain = await produce(pin(), PIN_FILES);

function extracted(source, out = folderWith()) {
  return extract(source, { out }).files[0];
}

describe('building what was extracted gives the same bytes', () => {
  const picture = readFileSync(new URL('../files/pictures/plain.png', import.meta.url));
  const yaml = 'format: 1\r\nmethod: custom\r\ndata:\r\n  steps:\r\n    - { id: d, value: 24 mm, name: Průměr }\r\n';
  const home = folderWith({
    ...PIN_FILES,
    'logo.png': picture,
    'look/styles/custom.css': 'h1 { color: #060; }',
    'revised.json': pin({ document: { date: undefined, logo: 'logo.png' } }),
    'wide.yaml': Buffer.from(`\ufeff${yaml}`, 'utf16le'),
    'input.json': 'Words in a file with the name that an extracted input gets.',
    'clash.json': custom([{ id: 'd', value: '24 mm' }], { introduction: { file: 'input.json' } }),
    'wheel.json': loadCase('wheel-tatra-t3'),
  });
  const reports = join(home, 'reports');
  const names = ['revised', 'wide', 'clash', 'wheel'];

  beforeAll(async () => {
    const overrides = [
      ['steps.d.value', '22 mm'],
      ['document.revision', 'B'],
    ] as const;
    const choices = {
      language: 'cs',
      style: 'thesis',
      templates: join(home, 'look'),
      since: plain.pdf,
      date: '2020-02-29',
    } as const;
    await Promise.all([
      build(withOverrides(readInput(join(home, 'revised.json')), overrides), { ...choices, printer, out: reports }),
      ...['wide.yaml', 'clash.json', 'wheel.json'].map((name) => build(join(home, name), { printer, out: reports })),
    ]);
  });

  test('alone, with files, --set, --lang, --style, --templates, --since and no date', async () => {
    const out = folderWith();
    const { notices } = await build(extracted(join(reports, 'revised.pdf')), { printer, out });
    expect(digestOfFile(out, 'input.pdf')).toBe(digestOfFile(reports, 'revised.pdf'));
    expect(notices.join()).toContain('--set "steps.d.value=22 mm"');
    expect(await verify(join(out, 'input.pdf'))).toMatchObject({
      document: { revision: 'B', date: '2020-02-29', language: 'cs', style: 'thesis' },
      checked: { attachments: 7 },
    });
  });

  test('in a batch, in another folder, time zone and locale, on another day', async () => {
    const cwd = join(folderWith(), 'jiná složka');
    for (const name of names) {
      const input = extracted(join(reports, `${name}.pdf`), join(cwd, name));
      // The reports of a batch need names of their own.
      renameSync(input, join(cwd, name, `${name}.json`));
      if (existsSync(join(cwd, name, 'input.railcalc')))
        renameSync(join(cwd, name, 'input.railcalc'), join(cwd, name, `${name}.railcalc`));
    }
    const env = { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8', SOURCE_DATE_EPOCH: '86400' };
    const { status } = await railcalc(['build', ...names.map((name) => join(name, `${name}.json`))], { cwd, env });
    expect(status).toBe(0);
    const files = names.flatMap((name) => [`${name}.pdf`, `${name}.audit.json`]);
    const digests = (folder) => files.map((file) => [file, digestOfFile(folder, file)]);
    expect(digests(join(cwd, 'reports'))).toEqual(digests(reports));
  });

  test('but an edited input loses the old date and the chapter of changes', async () => {
    const [out, folder] = [folderWith(), folderWith()];
    const input = extracted(join(reports, 'revised.pdf'), folder);
    put(folder, { 'input.json': readFileSync(input, 'utf8').replace('120 MPa', '130 MPa') });
    const { notices } = await build(input, { printer, out });
    const { record } = JSON.parse(readFileSync(join(out, 'input.audit.json'), 'utf8'));
    expect([record.since, record.document.date === '2020-02-29', record.overrides.length]).toEqual([
      undefined,
      false,
      2,
    ]);
    expect(notices.join()).toContain('no longer apply');
  });
});

describe('an input with no date', () => {
  const undated = custom([{ id: 'd', value: '24 mm' }], { date: undefined });
  afterEach(() => delete process.env.SOURCE_DATE_EPOCH);

  test('takes the day of SOURCE_DATE_EPOCH in UTC, and the record keeps it', async () => {
    process.env.SOURCE_DATE_EPOCH = String(Date.parse('2001-09-09T23:59:59Z') / 1000);
    const { record } = JSON.parse((await produce(undated)).audit);
    expect([record.document.date, record.options.date]).toEqual(['2001-09-09', '2001-09-09']);
  });

  test('refuses a SOURCE_DATE_EPOCH that is no number', async () => {
    process.env.SOURCE_DATE_EPOCH = 'yesterday';
    await expect(produce(undated)).rejects.toThrow('whole seconds since 1970');
  });
});

describe('extract', () => {
  test('writes the input, the audit file and the files, and nothing else for a plain build', async () => {
    const cwd = folderWith({ 'pin.pdf': plain.pdf });
    const { status, stdout } = await railcalc(['extract', 'pin.pdf', '--out', 'back'], { cwd });
    const names = ['input.json', 'input.audit.json', join('tables', 'loads.csv'), 'úvod.md'];
    expect([status, stdout]).toEqual([0, names.map((name) => `${join('back', name)}\n`).join('')]);
    expect(filesIn(join(cwd, 'back'))).toEqual([...names, 'tables'].sort());
    expect(readFileSync(join(cwd, 'back', 'input.audit.json'), 'utf8')).toBe(plain.audit);
  });

  test('says what an audit file alone lacks, and leaves out an attachment that is not recorded', async () => {
    expect(extract(Buffer.from(plain.audit), { out: folderWith() }).notices).toHaveLength(2);
    const added = await withAttachments(plain.pdf, { 'files/extra.txt': 'Extra' });
    const out = folderWith();
    expect(extract(added, { out }).notices).toEqual([expect.stringContaining('was left out')]);
    expect(filesIn(out)).not.toContain('extra.txt');
  });

  test('replaces other content only when it is forced', () => {
    const out = folderWith({ 'úvod.md': 'My own words.' });
    expect(() => extract(plain.pdf, { out })).toThrow(/úvod.md.*--force/);
    expect(filesIn(out)).toEqual(['úvod.md']);
    extract(plain.pdf, { out, force: true });
    expect(readFileSync(join(out, 'úvod.md'), 'utf8')).toBe(PIN_FILES['úvod.md']);
    expect(extract(plain.pdf, { out }).files).toHaveLength(4);
  });

  test('refuses a report whose attachment was swapped', async () => {
    const [out, swapped] = [folderWith(), await withAttachments(plain.pdf, { 'files/úvod.md': 'Other' })];
    expect(() => extract(swapped, { out })).toThrow('does not verify');
    expect(filesIn(out)).toEqual([]);
  });

  test.each(['../beside.md', 'tables/../../beside.md', '..\\beside.md', 'ABSOLUTE', '.git/config', 'tables', ''])(
    'writes nothing of a report that names a file %j',
    async (given) => {
      const parent = folderWith();
      const name = given.replace('ABSOLUTE', join(parent, 'beside.md'));
      const audit = resealed(plain.audit, ({ files }) => files.push({ name, sha256: sha256('Words') }));
      const pdf = await withAttachments(plain.pdf, { 'report.audit.json': audit, [`files/${name}`]: 'Words' });
      expect(() => extract(pdf, { out: join(parent, 'out'), force: true })).toThrow(
        /Nothing was written|does not verify/,
      );
      expect(filesIn(parent)).toEqual([]);
    },
  );

  test.each([
    ['tables', ''],
    ['input.json', 'target.json'],
  ])('follows no link at %s', (name, target) => {
    const [out, elsewhere] = [folderWith(), folderWith()];
    symlinkSync(join(elsewhere, target), join(out, name));
    expect(() => extract(plain.pdf, { out, force: true })).toThrow('symbolic link');
    expect([readdirSync(out), filesIn(elsewhere)]).toEqual([[name], []]);
  });
});
