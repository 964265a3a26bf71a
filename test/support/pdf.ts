// Reads finished PDFs with Poppler, which shares no code with what wrote them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A PDF's bytes or its path. */
export type Pdf = Uint8Array | string;

/** In points from the page's top left corner. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function poppler<T>(pdf: Pdf, use: (run: (tool: string, ...flags: string[]) => string, folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'railcalc-poppler-'));
  try {
    writeFileSync(join(folder, 'in.pdf'), typeof pdf === 'string' ? readFileSync(pdf) : pdf);
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' } as const;
    return use((tool, ...flags) => execFileSync(tool, flags, options), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function output(pdf: Pdf, tool: string, ...flags: string[]): string {
  return poppler(pdf, (run) => run(tool, ...flags));
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#34': '"', '#160': '\u00a0' };
const plain = (markup: string) =>
  markup.replace(/<[^>]*>/g, '').replace(/&(#?\w+);/g, (entity, name) => ENTITIES[name] ?? entity);
const asXml = (pdf: Pdf) => output(pdf, 'pdftohtml', '-xml', '-i', '-stdout', '-q', '-zoom', '1', 'in.pdf');

/** The text of each page. With `layout`, what stands on one line stays on one line. */
export function pageTexts(pdf: Pdf, { layout = true } = {}): string[] {
  const text = output(pdf, 'pdftotext', ...(layout ? ['-layout'] : []), 'in.pdf', '-');
  return text.split('\f').slice(0, -1);
}

/** Each page's size and its words. Poppler leaves out words that lie wholly off the page. */
export function pageWords(pdf: Pdf): { width: number; height: number; words: (Box & { text: string })[] }[] {
  const pages = output(pdf, 'pdftotext', '-bbox', 'in.pdf', '-').matchAll(
    /<page width="(.*?)" height="(.*?)">(.*?)<\/page>/gs,
  );
  return Array.from(pages, ([, width, height, content]) => ({
    width: Number(width),
    height: Number(height),
    words: Array.from(
      content.matchAll(/<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<\/word>/g),
      ([, left, top, right, bottom, text]) => ({
        text: plain(text),
        left: +left,
        top: +top,
        right: +right,
        bottom: +bottom,
      }),
    ),
  }));
}

/** `name` is without the subset's prefix; `type` is such as `CID TrueType` or `Type 3`. */
export function fonts(pdf: Pdf): { name: string; type: string; embedded: boolean; unicode: boolean }[] {
  const lines = output(pdf, 'pdffonts', 'in.pdf').trimEnd().split('\n').slice(2);
  return lines.map((line) => {
    const [, name, type, embedded, unicode] = /^(?:[A-Z]{6}\+)?(\S+) +(.+?) +\S+ +(yes|no) +(?:yes|no) +(yes|no)/.exec(
      line,
    )!;
    return { name, type, embedded: embedded === 'yes', unicode: unicode === 'yes' };
  });
}

/** The page of each named destination. */
export function destinations(pdf: Pdf): Map<string, number> {
  const rows = output(pdf, 'pdfinfo', '-dests', 'in.pdf').matchAll(/^ *(\d+) \[.*?\] "(.*)"$/gm);
  return new Map(Array.from(rows, ([, page, name]) => [decodeURIComponent(name), Number(page)]));
}

/** Each run of linked text, with the page or the address that it leads to. */
export function links(pdf: Pdf): { page: number; text: string; toPage?: number; url?: string }[] {
  const pages = asXml(pdf).split('<page ').slice(1);
  return pages.flatMap((content, index) =>
    Array.from(content.matchAll(/<a href="(.*?)">(.*?)<\/a>/gs), ([, address, text]) => {
      const inside = /^in\.html#(\d+)$/.exec(address);
      return { page: index + 1, text: plain(text), ...(inside ? { toPage: +inside[1] } : { url: plain(address) }) };
    }),
  );
}

/** The bookmarks in order, with levels from 1. */
export function outline(pdf: Pdf): { title: string; page: number; level: number }[] {
  const entries = [];
  let level = 0;
  for (const [tag, page, title] of asXml(pdf).matchAll(/<\/?outline>|<item page="(\d+)">(.*?)<\/item>/gs)) {
    if (page) entries.push({ title: plain(title), page: Number(page), level });
    else level += tag === '<outline>' ? 1 : -1;
  }
  return entries;
}

/** What `pdfinfo` says: Title, Author, Pages, Tagged, CreationDate and so on. */
export function info(pdf: Pdf): Record<string, string> {
  const rows = output(pdf, 'pdfinfo', '-isodates', 'in.pdf').matchAll(/^(\w[^:\n]*): *(.*)$/gm);
  return Object.fromEntries(Array.from(rows, ([, key, value]) => [key, value]));
}

export function xmp(pdf: Pdf): string {
  return output(pdf, 'pdfinfo', '-meta', 'in.pdf');
}

/** The tree of tags with their text, indented. */
export function structure(pdf: Pdf): string {
  return output(pdf, 'pdfinfo', '-struct-text', 'in.pdf');
}

export function attachments(pdf: Pdf): Map<string, Buffer> {
  return poppler(pdf, (run, folder) => {
    const rows = run('pdfdetach', '-list', '-enc', 'UTF-8', 'in.pdf').matchAll(/^(\d+): (.*)$/gm);
    return new Map(
      Array.from(rows, ([, number, name]) => {
        run('pdfdetach', '-save', number, '-o', 'saved', 'in.pdf');
        return [name, readFileSync(join(folder, 'saved'))];
      }),
    );
  });
}
