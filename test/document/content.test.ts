import { readFileSync } from 'node:fs';
import { textOf, varied } from '../support/methods.js';
import { rendered } from '../support/printed.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><rect width="40" height="20"/></svg>';

const axle = (document, change = undefined) =>
  varied('axle-y25', (data, input) => {
    Object.assign(input.document, document);
    change?.(data);
  });

async function bodyOf(document, files = {}, change = undefined) {
  const { html } = await rendered(axle(document, change), files);
  return html.slice(html.indexOf('<body'));
}

/** The text with every kind of space made plain. */
const readOf = async (...args) => textOf(await bodyOf(...args));

const refusalOf = (document, files = {}) =>
  rendered(axle(document), files).then(
    () => 'accepted',
    (error) => (error.name === 'InputError' ? error.message : Promise.reject(error)),
  );

describe("the user's text", () => {
  test('follows a change of a parameter', async () => {
    const document = {
      introduction: 'Weight {{value G}}, or {{value G unit=N digits=3}}; mass {{value journalMass}}.',
    };
    expect(await readOf(document)).toContain('Weight 210.4 kN, or 210 395 N; mass 21 447 kg.');
    const lighter = await readOf(document, {}, (data) => (data.journalMass = '20 t'));
    expect(lighter).toContain('Weight 196.2 kN, or 196 200 N; mass 20 t.');
  });

  test('states the outcome of a check', async () => {
    const document = { conclusion: 'It {{verdict standard.2GG.s1.stress}} at {{utilisation standard.2GG.s1.stress}}.' };
    expect(await readOf(document)).toContain('It holds at 0.61.');
    expect(await readOf(document, {}, (data) => (data.sections[0].diameter = '100 mm'))).toContain('It fails at 1.35.');
  });

  test('numbers and refers to its own headings, equations, figures and tables', async () => {
    const chapter = [
      '# Part {#sec:part}',
      '$$ a = b $$ {#eq:mine}',
      '![A box](pictures/box.svg){#fig:box width=50%}',
      'Table: Sizes {#tab:sizes}',
      '| a | b |\n| - | - |\n| 1 | $x^2$ |',
    ];
    const text = await readOf(
      {
        introduction: 'See {{ref sec:own}}, {{ref sec:part}}, {{eq mine}}, {{ref fig:box}} and {{ref tab:sizes}}.',
        chapters: [{ id: 'own', title: 'Background', text: { file: 'text/own.md' } }],
      },
      { 'text/own.md': chapter.join('\n\n'), 'text/pictures/box.svg': SVG },
    );
    expect(text).toContain('See Chapter 2, Section 2.1, (2.1), Figure 2.1 and Table 2.1.');
    expect(text).toContain('Figure 2.1 A box');
    expect(text).toContain('3 Scope, assumptions and limits');
  });

  test.each(['png', 'jpg'])('shows a %s picture', async (ending) => {
    const bytes = readFileSync(new URL(`../files/pictures/plain.${ending}`, import.meta.url));
    const html = await bodyOf({ introduction: `![Photo](a%20b.${ending})` }, { [`a b.${ending}`]: bytes });
    expect(html).toMatch(/<img src="data:image\/(png|jpeg);base64,[^"]+" alt="Photo"/);
  });

  test('puts a remark at the end of its chapter, and an appendix after the lists', async () => {
    const text = await readOf({ remarks: { loads: 'MY REMARK' }, appendices: [{ title: 'Drawings', text: 'LAST' }] });
    expect(text).toMatch(/MY REMARK 5 Braking/);
    expect(text).toMatch(/List of tables.*Appendix A Drawings LAST $/);
  });

  test('numbers references in the order of citation, from the input and from files', async () => {
    const text = await readOf(
      {
        introduction: 'First [@bib], then [@inline; @csl] and [@bib, p. 4].',
        references: [{ id: 'inline', text: 'An inline source.' }],
        bibliography: ['a.bib', 'b.json'],
      },
      {
        'a.bib': '@book{bib, title = {From BibTeX}, year = 2001} @book{idle, title = {Never cited}}',
        'b.json': JSON.stringify([{ id: 'csl', type: 'book', title: 'From CSL' }]),
      },
    );
    expect(text).toContain('First [1], then [2, 3] and [1, p. 4].');
    expect(text).toMatch(/\[1\] From BibTeX.*\[2\] An inline source.*\[3\] From CSL.*\[4\] SMOLEJ/);
    expect(text).not.toContain('Never cited');
  });

  test('is never markup or a template', async () => {
    const html = await bodyOf({ introduction: '<script>alert(1)</script> <img src=x> \\{{#each data}} $5 and $10' });
    expect(html).not.toMatch(/<script|<img src=x/);
    expect(textOf(html)).toContain('{{#each data}} $5 and $10');
  });

  test('gets Czech quotation marks, and no one-letter word at the end of a line', async () => {
    const html = await bodyOf({ language: 'cs', introduction: 'Je to "náprava" v podvozku a\ns brzdou.' });
    expect(html).toContain('Je to „náprava“ v\u00a0podvozku a\u00a0s\u00a0brzdou.');
    expect(textOf(html)).toContain('České vysoké učení technické v Praze');
  });

  test('is warned of a character that no font has', async () => {
    const { notices } = await rendered(axle({ introduction: 'A 車 here.' }));
    expect(notices).toEqual([expect.stringContaining('"車" (U+8ECA)')]);
  });
});

describe('a fault in the text is refused with its place', () => {
  test.each([
    ['{{value standard.P3}}', /There is no value "standard.P3"\. Did you mean "standard.P[12]"/],
    ['{{value G unit=mm}}', /cannot be shown in "mm"/],
    ['{{ref fig:none}}', /Nothing has the label "fig:none"/],
    ['{{valeu G}}', /is not understood\. Did you mean "value"/],
    ['[@nobody]', /"nobody"/],
    ['$\\frac{1}$', /TeX/],
    ['$\\href{https://example.org}{x}$', /href/],
    ['$$ a = b', /no closing "\$\$"/],
    ['![Gone](gone.png)', /gone\.png/],
    ['![Outside](../outside.png)', /outside/],
    ['![Remote](https://example.org/a.png)', /example\.org/],
    ['[Click](javascript:void(0))', /leads nowhere/],
  ])('%s', async (fault, message) => {
    const refusal = await refusalOf({ introduction: { file: 'intro.md' } }, { 'intro.md': `Fine.\n\n${fault}\n` });
    expect(refusal).toMatch(/^\S*intro\.md:3\b/);
    expect(refusal).toMatch(message);
  });

  test('all at once, and inline text by its key', async () => {
    const refusal = await refusalOf({ introduction: '{{value nothing}}', remarks: { laods: 'x' }, logo: 'no.png' });
    expect(refusal).toMatch(/input\.json:\d+:\d+.*document\.introduction.*"nothing"/);
    expect(refusal).toMatch(/no chapter "laods"\. Did you mean "loads"/);
    expect(refusal).toMatch(/document\.logo.*no\.png/);
  });

  test('a label that is given twice', async () => {
    expect(await refusalOf({ introduction: '$$ a $$ {#eq:a}\n\n$$ b $$ {#eq:a}' })).toMatch(/"eq:a"/);
  });
});

test('a stress that only just fails never reads as its limit, in prose, equations or tables', async () => {
  const text = await readOf({}, {}, (data) => {
    data.brakes[0].arrangement = 'single';
    data.sections.at(-1).diameter = '170 mm';
  });
  expect(text).toMatch(/166\.0\d+ MPa against a permissible 166 MPa/);
  expect(text).not.toMatch(/166\.0(?!\d)/);
});

test('in the HTML file, every symbol leads to a place that exists, and nothing is loaded from outside', async () => {
  const { html } = await rendered(axle({}), {}, { linked: true });
  const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  const targets = [...html.matchAll(/ href="#([^"]+)"/g)].map(([, id]) => id);
  expect(html.match(/class="definition"/g).length).toBeGreaterThan(100);
  expect(targets.filter((target) => !ids.includes(target))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(html).not.toMatch(/<script|<link|src="(?!data:)|url\((?!["']?(data:|#))/);
});
