import katex from 'katex';
import { FONT_STACKS, fontFaces } from '../../src/fonts/index.js';

export const MARGIN_POINTS = (20 / 25.4) * 72;

const STYLE = `
@page { size: A4; margin: 20mm; @bottom-center { content: 'Page ' counter(page); font: italic 9pt ${FONT_STACKS.text} } }
@page wide { size: A4 landscape }
body { width: 170mm; margin: 0; font: 11pt/1.35 ${FONT_STACKS.text} }
math { font-family: ${FONT_STACKS.math} }
h1, h2 { break-after: avoid }
.new { break-before: page }
.wide { page: wide; width: 257mm }
.equation { display: flex; align-items: center; margin: 6pt 0; break-inside: avoid }
.equation > [data-fit] { flex: 1; min-width: 0; white-space: nowrap }
.page-of { display: inline-block; width: 2em; text-align: right }`;

export function documentOf(body: string, style = ''): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>
<style>${fontFaces(body)}${STYLE}${style}</style></head><body>${body}</body></html>`;
}

export function pageOf(anchor: string): string {
  return `<span class="page-of" data-page-of="${anchor}"></span>`;
}

export function equation(tex: string, number: number): string {
  const maths = katex
    .renderToString(`\\displaystyle ${tex}`, { output: 'mathml' })
    .replace('<math', '<math aria-hidden="true"');
  return `<div class="equation"><div data-fit><span role="img" aria-label="Formula">${maths}</span></div>(${number})</div>`;
}

/** Contents, then steps of a sentence and an equation, with a heading before every fifteenth. */
export function calculation(steps: number): string {
  let contents = '';
  let body = '';
  for (let step = 0; step < steps; step++) {
    if (step % 15 === 0) {
      contents += `<div><a href="#part-${step}">Entry ${step} ${pageOf(`part-${step}`)}</a></div>`;
      body += `<h2 id="part-${step}"${step === 0 ? ' class="new"' : ''}>Heading ${step}.</h2>`;
    }
    const formula = String.raw`\sigma_{${step}} = \frac{32 K \sqrt{M_X^2 + M_Z^2}}{\pi d^3} =
      \frac{32 \cdot 1.2 \sqrt{(${step}\,\mathrm{N\,m})^2 + (7\,\mathrm{N\,m})^2}}{\pi (160\,\mathrm{mm})^3} = 81.2\,\mathrm{MPa}`;
    body += `<p>The stress in section ${step} follows from both moments.</p>${equation(formula, step + 1)}`;
  }
  return `<h1>Contents</h1><p>Total ${pageOf('')}</p>${contents}${body}`;
}
