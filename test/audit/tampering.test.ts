import { deflateSync } from 'node:zlib';
import { PDFDocument as MuDocument } from 'mupdf';
import { firstIssue } from '../../src/audit/first-issue.js';
import { auditSchema } from '../../src/audit/schema.js';
import { diff, LIMITS, verify } from '../../src/index.js';
import { folderWith, NO_BROWSER, railcalc } from '../support/cli.js';
import { pageTexts } from '../support/pdf.js';
import {
  at,
  auditOf,
  byId,
  custom,
  edited,
  mismatchOf,
  pin,
  PIN_FILES,
  resealed,
  saved,
  useReports,
  withAttachments,
} from './support.js';

const { produce } = useReports();
const [{ pdf, audit, digest, pageCount }, other] = await Promise.all([
  produce(pin(), PIN_FILES),
  produce(pin({ d: '12 mm' }), PIN_FILES),
]);
const withAudit = (content) => withAttachments(pdf, { 'report.audit.json': content });
const value = (record, id) => byId(record.trace.values, id);

describe('an untouched report', () => {
  test('verifies, and each page prints its digest', async () => {
    expect(await verify(pdf)).toMatchObject({
      consistent: true,
      digest,
      verdict: 'pass',
      rewritten: false,
      untied: [],
      checked: { steps: 3, checks: 1, attachments: 4, pages: pageCount, stamps: pageCount },
      today: { outcome: 'same' },
    });
    expect(pageCount).toBeGreaterThanOrEqual(3);
    for (const text of pageTexts(pdf)) expect(text).toContain(digest.slice(0, 16));
  });

  test('verifies when its design fails', async () => {
    expect(await verify(other.pdf)).toMatchObject({ consistent: true, verdict: 'fail' });
  });

  test('verifies as an audit file in any layout, and says what that leaves unchecked', async () => {
    expect(await verify(edited(audit, () => undefined))).toMatchObject({
      consistent: true,
      untied: ['steps.loads.table.traction.F', 'steps.loads.table.braking.F'],
      today: { outcome: 'unknown', reason: expect.stringContaining('only the PDF has') },
    });
  });

  test('verifies with a note when another program has saved it', async () => {
    expect(await verify(await saved(pdf, (one) => one.setTitle('Another')))).toMatchObject({
      consistent: true,
      rewritten: true,
    });
  });
});

describe.each([
  ['as it is', edited],
  ['with its digests worked out again', resealed],
])('an edited record, %s:', (_, edit) => {
  const { text } = JSON.parse(audit).record.input;
  test.each([
    ['a value', (r) => (value(r, 'tau').si = 50e6), 'step', 'tau', 'recorded as 50 MPa, but its operands give 53.05'],
    ['a value that others use', (r) => (value(r, 'A').si *= 1.000001), 'step', 'A', 'its operands give'],
    ['an operand', (r) => (value(r, 'F_max').operands.F.length = 1), 'step', 'F_max', 'give 36 kN'],
    ['an operand that comes later', (r) => (value(r, 'A').operands.d = 'tau'), 'step', 'A', 'comes before it'],
    ['a formula', (r) => (value(r, 'tau').formula = 'F_max / (4 * A)'), 'step', 'tau', 'give 26.5'],
    ['a unit', (r) => (value(r, 'tau').unit = 'kN'), 'step', 'tau', 'cannot be replayed'],
    ['a step removed', (r) => (r.trace.values = r.trace.values.filter(({ id }) => id !== 'A')), 'step', 'tau', '"A"'],
    ['a step twice', (r) => r.trace.values.push(value(r, 'A')), 'step', 'A', 'recorded twice'],
    ['a utilisation', (r) => (r.trace.checks[0].utilisation = 0.2), 'check', 'shear', 'utilisation recorded as 0.2'],
    ['a capacity', (r) => (r.trace.checks[0].capacity = 2e8), 'check', 'shear', 'capacity recorded as 200 MPa'],
    ["a check's verdict", (r) => (r.trace.checks[0].pass = false), 'check', 'shear', 'as failing, but it holds'],
    ['the verdict', (r) => (r.verdict = 'fail'), 'verdict', undefined, 'the checks give "pass"'],
    ["an input's digits", (r) => (value(r, 'd').numeral = '30'), 'input', 'steps.d.value', 'file gives "24 mm"'],
    ["an input's SI value", (r) => (value(r, 'd').si = 0.03), 'input', 'steps.d.value', 'SI units'],
    ['the input file', (r) => (r.input.text = text.replace('24 mm', '30 mm')), 'input', 'steps.d.value', '"30 mm"'],
    ['an override', (r) => r.overrides.push({ key: 'steps.d.value', value: '3 cm' }), 'input', 'steps.d.value', '3 cm'],
    ['the revision', (r) => (r.document.revision = 'B'), 'input', 'revision', 'its input gives "A"'],
    ['the method', (r) => (r.trace.method.id = 'wheelset-axle'), 'input', 'method', '"custom"'],
  ])('%s is named', async (_, change, part, at, words) => {
    const expected = { part, at, message: expect.stringContaining(words) };
    const tampered = edit(audit, change);
    expect(await mismatchOf(tampered)).toEqual(expected);
    expect(await mismatchOf(await withAudit(tampered))).toEqual(expected);
  });

  test('a failing design that is made out to pass is named', async () => {
    const tampered = edit(other.audit, (record) => {
      record.trace.checks[0].pass = true;
      record.verdict = 'pass';
    });
    expect((await mismatchOf(tampered)).message).toBe('The check "shear" is recorded as holding, but it fails.');
  });
});

describe('what replay cannot see', () => {
  test.each([
    ['a label', (record) => (value(record, 'tau').label = 'Other'), 'record'],
    ['a key added', (record) => (record.remark = 'Approved'), 'record'],
    ['spacing in the input', (record) => (record.input.text += '\n'), 'input'],
    ["a page's digest", (_, { print }) => print.pages.reverse(), 'seal'],
  ])('breaks a digest: %s', async (_, change, at) => {
    expect(await mismatchOf(edited(audit, change))).toMatchObject({ part: 'digest', at });
  });

  test('no longer fits the pages when the digests are worked out again', async () => {
    const tampered = await withAudit(resealed(audit, (record) => (record.trace.checks = [])));
    expect(await mismatchOf(tampered)).toMatchObject({
      part: 'stamp',
      at: 1,
      message: expect.stringContaining(digest.slice(0, 16)),
    });
  });

  test('an input that is passed off as one that only the method can read is read by the method', async () => {
    const tampered = resealed(await auditOf(custom([{ id: 'd', value: '24 mm' }])), (record) => {
      Object.assign(value(record, 'd'), { numeral: '30', si: 0.03 });
      record.reworked = ['steps.d.value'];
    });
    expect(await mismatchOf(tampered)).toMatchObject({ part: 'input', at: 'steps.d.value' });
  });
});

test.each([
  ['the input swapped', { 'input.json': JSON.stringify(pin({ d: '30 mm' })) }, 'input.json', 'is not the file'],
  ['a file swapped', { 'files/úvod.md': 'Other words.' }, 'files/úvod.md', 'is not the file'],
  ["another report's audit file", { 'report.audit.json': other.audit }, 'input.json', 'is not the file'],
  ['the input removed', { 'input.json': null }, 'input.json', 'was removed'],
  ['a file removed', { 'files/tables/loads.csv': null }, 'files/tables/loads.csv', 'was removed'],
  ['the audit file removed', { 'report.audit.json': null }, 'report.audit.json', 'was removed'],
  ['one added', { 'approval.txt': 'Approved' }, 'approval.txt', 'was added'],
])('attachments: %s', async (_, contents, at, words) => {
  const expected = { part: 'attachment', at, message: expect.stringContaining(words) };
  expect(await mismatchOf(await withAttachments(pdf, contents))).toEqual(expected);
});

describe('pages:', () => {
  const last = pageCount - 1;
  const cover = (document) => {
    const note = document.context.obj({ Type: 'Annot', Subtype: 'Square', Rect: [80, 400, 500, 500], IC: [1, 1, 1] });
    document.getPage(1).node.addAnnot(document.context.register(note));
  };
  const move = (document) => {
    const page = document.getPage(2);
    document.catalog.Pages().removeLeafNode(2);
    document.insertPage(1, page);
  };
  test.each([
    ['drawn on', (one) => one.getPage(2).drawRectangle({ x: 80, y: 400, width: 9, height: 9 }), 3, 'was altered'],
    ['cropped', (one) => one.getPage(0).setCropBox(0, 400, 595, 442), 1, 'was altered'],
    ['covered by an annotation', cover, 2, 'was altered'],
    ['added within', (one) => one.insertPage(1), 2, 'was added'],
    ['added at the end', (one) => one.addPage(), pageCount + 1, 'was added'],
    ['removed within', (one) => one.catalog.Pages().removeLeafNode(1), 2, 'was removed'],
    ['removed at the end', (one) => one.catalog.Pages().removeLeafNode(last), pageCount, 'was removed'],
    ['moved', move, 2, 'page 2 was page 3'],
  ])('one %s is named', async (_, change, at, words) => {
    expect(await mismatchOf(await saved(pdf, change))).toEqual({
      part: 'page',
      at,
      message: expect.stringContaining(words),
    });
  });

  test("another report's, under this one's attachments", async () => {
    const swapped = await withAttachments(other.pdf, {
      'report.audit.json': audit,
      'input.json': JSON.parse(audit).record.input.text,
    });
    expect(await mismatchOf(swapped)).toMatchObject({ part: 'page', at: 1 });
  });

  function updated(change) {
    const document = new MuDocument(new Uint8Array(pdf));
    change(document);
    return Buffer.from(document.saveToBuffer('incremental').asUint8Array());
  }

  test('an appended update is seen, and the report before it is pointed out', async () => {
    const tampered = updated((document) => document.findPage(1).get('Contents').writeStream('0 0 9 9 re f'));
    expect(await mismatchOf(tampered)).toEqual({
      part: 'page',
      at: 2,
      message: `Page 2 was altered. The file ends in an appended update; its first ${pdf.length} bytes are the PDF before that.`,
    });
    expect(await verify(tampered.subarray(0, pdf.length))).toMatchObject({ consistent: true, rewritten: false });
  });

  test('an appended update that leaves them alone gets a note', async () => {
    const retitled = updated((document) => document.setMetaData('info:Title', 'Another'));
    expect(await verify(retitled)).toMatchObject({ consistent: true, rewritten: true });
  });

  test('a report that was commented on still serves for diff, but one with an edited record does not', async () => {
    expect((await diff(await saved(pdf, cover), pdf)).different).toBe(false);
    const tampered = await withAudit(edited(audit, (record) => (value(record, 'tau').si = 1)));
    await expect(diff(tampered, pdf)).rejects.toThrow(/does not verify.*"tau"/);
  });
});

describe('a broken file', () => {
  const outcome = (bytes) =>
    verify(bytes).then(
      ({ mismatch }) => mismatch?.message,
      (error) => (error.name === 'InputError' ? error.message : error),
    );

  test.each([0.001, 0.3, 0.9, 0.999])('cut to %d of its length is refused', async (share) => {
    expect(await outcome(pdf.subarray(0, pdf.length * share))).toMatch(/its end is missing/);
    expect(await outcome(Buffer.from(audit.slice(0, 60 + (audit.length - 70) * share)))).toMatch(/cut short/);
  });

  const start = '{"kind":"railcalc-audit","format":1,"record":';
  test.each([
    ['empty', () => '', /neither a PDF nor an audit file/],
    ['an input', () => JSON.stringify(pin()), /neither a PDF nor an audit file/],
    [
      'with a key twice',
      () => audit.replace('"verdict": "pass"', '"verdict": "fail", "verdict": "pass"'),
      /a key twice/,
    ],
    ['with no record', () => `${start}null}`, /does not follow its schema/],
    ['with text for a number', () => edited(audit, (r) => (r.trace.values[0].si = '1')), /schema at .*values\[0\]\.si/],
    ['nested deeply', () => start + '['.repeat(1e6), /nested too deeply/],
    ['with too long a list', () => `${start}[${'1,'.repeat(1e6)}1]}`, /more than the limit/],
    ['with too many keys', () => `${start}{${'"a":1,'.repeat(1e5)}"a":1}}`, /more than the limit/],
    [
      'with too many items',
      () => `${start}[${`[${','.repeat(1e5)}],`.repeat(LIMITS.auditItems / 1e5)}]}`,
      /more than the limit/,
    ],
    ['too large', () => Buffer.concat([Buffer.from(start)], LIMITS.attachmentBytes + 1), /size limit/],
    ['of a later format', () => audit.replace('"format": 1', '"format": 2'), /format 2.*Use a newer one/],
  ])('%s is refused', async (_, content, message) => {
    expect(await outcome(Buffer.from(content()))).toMatch(message);
  });

  test.each([
    ['pages', (whole) => whole.print, 'pages'],
    ['checks', (whole) => whole.record.trace, 'checks'],
    ['operands', (whole) => value(whole.record, 'tau').operands, 'A'],
  ])('with many bad %s is read only as far as the first', (_, ownerIn, key) => {
    const whole = JSON.parse(audit);
    const read: PropertyKey[] = [];
    ownerIn(whole)[key] = new Proxy(Array(1000).fill(1), { get: (items, at) => (read.push(at), items[at]) });
    expect(firstIssue(auditSchema, whole).path.slice(-2)).toEqual([key, 0]);
    expect(read).not.toContain('1');
  });

  test('whose replay would take too long is refused before it is begun', async () => {
    const formula = Array(100).fill('sin(x)').join(' + ');
    const peak = { kind: 'peak', formula, variable: 'x', between: ['0', '1'], variableUnit: '', intervals: 2e7 };
    expect(await outcome(resealed(audit, (record) => Object.assign(value(record, 'tau'), peak)))).toMatch(
      /more work than the limit/,
    );
  });

  test('whose attachment unpacks past the limit is refused', async () => {
    const packed = Uint8Array.from(deflateSync(Buffer.alloc(LIMITS.attachmentBytes + 1), { level: 1 }));
    const swollen = await saved(pdf, ({ catalog, context }) => {
      const [, stream] = at(at(catalog, 'AF').lookup(0), 'EF').entries()[0];
      context.assign(stream, context.stream(packed, { Filter: 'FlateDecode' }));
    });
    expect(await outcome(swollen)).toMatch(/unpacks to more than the size limit/);
  });
});

test('the command gives 0 for a sound report, 1 for a mismatch and 2 for any other file', async () => {
  const cwd = folderWith({
    'good.pdf': other.pdf,
    'bad.pdf': await saved(pdf, (one) => one.addPage()),
    'notes.txt': 'Notes',
  });
  const [good, bad, notes] = await Promise.all(
    ['good.pdf', 'bad.pdf', 'notes.txt'].map((file) => railcalc(['verify', file], { cwd, env: NO_BROWSER })),
  );
  expect(good).toMatchObject({ status: 0, stdout: expect.stringMatching(/^OK: [^]*FAILS a check[^]*not who made it/) });
  expect(bad).toMatchObject({ status: 1, stdout: expect.stringMatching(/^MISMATCH: bad.pdf\nPage \d+ was added/) });
  expect(notes).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^notes.txt: This is neither.*\n$/),
  });
});
