// Puts the characters that MuPDF finds on a page together as words and lines.
import type { Page } from 'mupdf';

/** In points from the page's top left corner. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Word extends Box {
  text: string;
  baseline: number;
  size: number;
}

/** In the order in which they are drawn, with those off the page. */
export function wordsOn(page: Page): Word[] {
  const words: Word[] = [];
  let word: Word | undefined;
  const text = page.toStructuredText('clip=no');
  text.walk({
    beginLine: () => (word = undefined),
    onChar(sign, [, baseline], _, size, quad) {
      if (/\s/.test(sign)) return (word = undefined);
      const [xs, ys] = [0, 1].map((axis) => quad.filter((_, index) => index % 2 === axis));
      const box = { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
      if (word) Object.assign(word, { text: word.text + sign, right: Math.max(word.right, box.right) });
      else words.push((word = { text: sign, baseline, size, ...box }));
    },
  });
  text.destroy();
  return words;
}

/** Lines from top to bottom. Words further apart than a justified space are parted by two spaces. */
export function laidOut(words: Word[]): string {
  const lines: Word[][] = [];
  for (const word of words.toSorted((a, b) => a.baseline - b.baseline)) {
    const line = lines.at(-1);
    if (line && word.baseline - line[0].baseline < 0.4 * line[0].size) line.push(word);
    else lines.push([word]);
  }
  const space = (before: Word | undefined, { left, size }: Word) => {
    const gap = before ? (left - before.right) / size : 0;
    return gap > 0.8 ? '  ' : gap > 0.08 ? ' ' : '';
  };
  return lines
    .map((line) => line.sort((a, b) => a.left - b.left).map((word, at) => space(line[at - 1], word) + word.text))
    .map((line) => `${line.join('')}\n`)
    .join('');
}
