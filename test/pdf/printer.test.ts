import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sha256 } from '../../src/base/digest.js';
import { InputError, MachineError } from '../../src/base/errors.js';
import { Printer } from '../../src/pdf/printer.js';
import { destinations, fonts, info, links, outline, pageTexts, pageWords, structure } from '../support/pdf.js';
import { calculation, documentOf, equation, MARGIN_POINTS, pageOf } from './documents.js';

const printer = new Printer();
afterAll(() => printer.close());

const rows = (count: number, cells = '<td>cell</td>') => `<tr>${cells}</tr>`.repeat(count);
const table = (count: number) => `<table><thead><tr><th>Head</th></tr></thead>${rows(count)}</table>`;
const contents = (...ids: string[]) => ids.map((id) => `<p><a href="#${id}">To ${id} ${pageOf(id)}</a></p>`).join('');
const pageWith = (texts: string[], text: string) => texts.findIndex((page) => page.includes(text)) + 1;

describe('page numbers', () => {
  test('contents, links and bookmarks agree with the pages, after one print', async () => {
    const { bytes, pages, pageCount, prints, browser } = await printer.print(documentOf(calculation(60)));
    const texts = pageTexts(bytes);
    expect(texts).toHaveLength(pageCount);
    expect(texts[0]).toMatch(new RegExp(`Total +${pageCount}\\b`));
    expect(texts.at(-1)).toContain(`Page ${pageCount}`);
    for (const step of [0, 15, 30, 45]) {
      const page = pageWith(texts, `Heading ${step}.`);
      expect(texts[0]).toMatch(new RegExp(`Entry ${step} +${page}\\b`));
      expect(links(bytes).find(({ text }) => text.includes(`Entry ${step}`))).toMatchObject({ page: 1, toPage: page });
      expect(outline(bytes)).toContainEqual({ title: `Heading ${step}.`, page, level: 2 });
    }
    expect(pages).toEqual(destinations(bytes));
    expect(prints).toBe(1);
    expect(browser).toMatch(/\/\d+\./);
  });

  test('landscape pages, long tables and unusual ids are foreseen too', async () => {
    const body = `${contents('a', 'čas 1', 'c', 'd')}${table(90)}<h2 id="a">First</h2>
      <section class="wide">${table(70)}<h2 id="čas 1">Second</h2>${table(30)}</section>
      <h2 id="c">Third</h2><h2 id="d" style="break-before: page">Fourth</h2><p>Total ${pageOf('')}</p>`;
    const { bytes, pages, prints } = await printer.print(documentOf(body));
    const texts = pageTexts(bytes);
    for (const [id, heading] of Object.entries({ a: 'First', 'čas 1': 'Second', c: 'Third', d: 'Fourth' })) {
      expect(pages.get(id)).toBe(pageWith(texts, heading));
      expect(texts[0]).toMatch(new RegExp(`To ${id} +${pages.get(id)}\\b`));
    }
    expect(pageWords(bytes)[pages.get('čas 1')! - 1].width).toBeCloseTo(842, -1);
    expect(prints).toBe(1);
  });

  test('a wrong guess is mended, and leaves no trace in the bytes', async () => {
    const body = `${contents('end')}${table(60)}<h2 id="end" class="far">Last</h2>`;
    const foreseen = await printer.print(documentOf(body, '.far { break-before: page }'));
    const missed = await printer.print(documentOf(body, '@supports (color: red) { .far { break-before: page } }'));
    expect([foreseen.prints, missed.prints]).toEqual([1, 2]);
    expect(pageTexts(missed.bytes)[0]).toMatch(/To end +3\b/);
    expect(sha256(missed.bytes)).toBe(sha256(foreseen.bytes));
  });

  test('an anchor that is not in the document is an error', async () => {
    const printing = printer.print(documentOf(contents('nowhere')));
    await expect(printing).rejects.toThrow(InputError);
    await expect(printing).rejects.toThrow('"nowhere"');
  });
});

describe('on a page of 257 mm', () => {
  const STYLE = `p, h2, div { margin: 0; break-inside: avoid } [data-tight] { zoom: 0.9 }
    [data-list] { break-inside: auto } td { height: 10mm; padding: 0 } table { border-spacing: 0 }`;
  const block = (words: string, height: number, tag = 'p', attributes = '') =>
    `<${tag} ${attributes} style="height: ${height}mm">${words}</${tag}>`;
  const float = (height: number) => block('Float', height, 'div', 'data-float="figure"');
  const list = (count: number) => `<nav data-list>${block('First', 10)}${block('Entry', 10).repeat(count - 1)}</nav>`;
  const parted = `<div data-float="table"><table><thead><tr><td class="caption">Float</thead>${rows(15)}</table></div>`;
  const [heading, text] = [block('Heading', 10, 'h2'), block('Text', 20)];
  const [step, nextStep] = ['Step', 'Next'].map((words) => block(words, 25, 'div', 'class="equation"'));

  test.each([
    ['text fills the gap before a float', 200, float(100) + text, ['Text', 'Float']],
    ['a float stays in its section for a small gap', 200, float(100) + heading + text, ['', 'Float Heading Text']],
    ['a float leaves its section for a wide gap', 150, float(150) + heading + text, ['Heading Text', 'Float']],
    [
      'a float does not part a run of equations',
      200,
      float(100) + text + step + nextStep,
      ['', 'Float Text Step Next'],
    ],
    ['a float that nearly fits is set tight', 150, float(112), ['Float']],
    ['a table is parted where nothing else fills a wide gap', 150, parted, ['Float', 'Float']],
    ['a list that spills a line is set tight', 10, list(26), ['First']],
    ['a short list takes the one before it to its page', 205, list(5) + list(3), ['', 'First First']],
    ['a list that would still spill moves whole', 210, list(8), ['', 'First']],
  ])('%s', async (_, used, body, expected) => {
    const { bytes, prints } = await printer.print(documentOf(block(pageOf(''), used) + body, STYLE));
    const found = pageTexts(bytes).map((page) => page.match(/Float|Heading|Text|Step|Next|First/g)?.join(' ') ?? '');
    expect(found).toEqual(expected);
    expect(prints).toBe(1);
  });
});

test.each([
  ['with page numbers', pageOf('')],
  ['without', ''],
])('what is too wide is scaled alone, %s', async (_, slot) => {
  const terms = Array.from({ length: 30 }, (_, index) => `${100 + index}.45`);
  const wideRows = rows(70, `${'<td>Unbreakable</td>'.repeat(13)}<td>Edge</td>`);
  const body = `<p>Normal ${slot}</p>${equation(`\\sqrt{${terms.join('+')}}`, 1)}<div data-fit><table>${wideRows}</table></div>
    <div data-fit>${'W'.repeat(90)}</div><div data-fit><table>${rows(60, '<td>Narrow</td>')}</table></div>
    <section class="wide"><div data-fit><table>${rows(40, `${'<td>Unbreakable</td>'.repeat(9)}<td>Roomy</td>`)}</table></div></section>`;
  const { bytes } = await printer.print(documentOf(body));
  const pages = pageWords(bytes);
  for (const { width, words } of pages) {
    expect(Math.max(...words.map(({ right }) => right))).toBeLessThan(width - MARGIN_POINTS + 1);
  }
  for (const term of terms) expect(pageTexts(bytes)[0]).toContain(term);
  const words = pages.flatMap((page) => page.words);
  const height = (text: string) => words.filter((word) => word.text === text).map(({ top, bottom }) => bottom - top);
  const [normal] = height('Normal');
  const [alone] = pageWords((await printer.print(documentOf('<p>Normal</p>'))).bytes);
  const reference = alone.words.find(({ text }) => text === 'Normal');
  expect(normal).toBeCloseTo(reference.bottom - reference.top, 2);
  expect(height('Edge')).toHaveLength(70);
  expect(height('Edge')[0] / normal).toBeGreaterThan(0.5);
  expect(height('Narrow')[0]).toBeCloseTo(normal, 2);
  expect(height('Roomy')[0]).toBeCloseTo(normal, 2);
});

test('the PDF is tagged and has no font of the system, even when one is asked for', async () => {
  const body = `<h1>Nápravy</h1>${equation('x^2', 1)}${table(2)}<p style="font-family: 'DejaVu Sans', Arial">Other</p>`;
  const { bytes } = await printer.print(documentOf(body));
  expect(info(bytes).Tagged).toBe('yes');
  expect(structure(bytes)).toMatch(/H1[^]*Figure Formula[^]*Table/);
  expect(fonts(bytes).map(({ name }) => name)).toContain('STIXTwoText-Italic');
  for (const font of fonts(bytes)) {
    expect(font).toEqual({
      name: expect.stringMatching(/^STIXTwo|^KaTeX_Main/),
      type: 'CID TrueType',
      embedded: true,
      unicode: true,
    });
  }
});

test('a document has the same bytes alone, later in a batch and beside others', async () => {
  const html = documentOf(calculation(8) + table(3));
  const other = documentOf(`<i>Jiný</i>${table(5)}`, 'body { color: red }');
  const fresh = new Printer({ env: { ...process.env, TZ: 'Pacific/Kiritimati', LC_ALL: 'cs_CZ.UTF-8' } });
  const alone = await fresh.print(html).finally(() => fresh.close());
  const batch = await Promise.all([other, html, html, other, html].map((document) => printer.print(document)));
  const digests = batch.map(({ bytes }) => sha256(bytes));
  const expected = sha256(alone.bytes);
  expect(digests).toEqual([digests[3], expected, expected, digests[0], expected]);
  expect(digests[0]).not.toBe(expected);
});

test('no script runs, nothing is requested and no file is read', async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end('Fetched')).on('connection', () => connections++);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const folder = mkdtempSync(join(tmpdir(), 'railcalc-test-'));
  try {
    writeFileSync(join(folder, 'private.html'), 'Private');
    const body = [`http://127.0.0.1:${server.address().port}/`, pathToFileURL(join(folder, 'private.html'))].map(
      (url) => `<img src="${url}" alt="" onerror="document.body.append('Ran')"><iframe src="${url}"></iframe>
        <object data="${url}"></object><link rel="stylesheet" href="${url}"><link rel="preconnect" href="${url}">
        <p style="background: url(${url})"></p><svg><image href="${url}"/></svg>
        <meta http-equiv="refresh" content="0; url=${url}">`,
    );
    for (const part of body) {
      const { bytes } = await printer.print(documentOf(`Kept<script>document.write('Ran')</script>${part}`));
      expect(pageTexts(bytes).join().replace(/\s+/g, ' ').trim()).toBe('Kept Page 1');
    }
    expect(connections).toBe(0);
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
});

test('closing fails the prints under way and later ones', async () => {
  const closed = new Printer();
  const printing = closed.print(documentOf('Text')).catch((error) => error);
  await closed.close();
  expect(await printing).toBeInstanceOf(MachineError);
  await expect(closed.print(documentOf('Text'))).rejects.toThrow('closed');
});
