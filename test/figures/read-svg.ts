import type { FigureContext, Picture } from '../../src/figures/index.js';
import { textWidth } from '../../src/fonts/index.js';

export const context: FigureContext = {
  number: (value, { digits = 3, decimals } = {}) =>
    (decimals === undefined ? value.toPrecision(digits) : value.toFixed(decimals)).replace('.', ',').replace('-', '−'),
};

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'" };
const attribute = (tag: string, name: string) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];

/** The lines of text and the paths of a picture, measured from its markup (y down). */
export function read({ body }: Picture) {
  const origins = [[0, 0]];
  const texts = [];
  const paths = [];
  for (const [tag] of body.matchAll(/<text.*?<\/text>|<[^>]*>/gs)) {
    const [x0, y0] = origins.at(-1);
    if (tag === '</g>') origins.pop();
    else if (tag.startsWith('<g ')) {
      const [x, y] = tag.match(/-?[\d.]+/g).map(Number);
      origins.push([x0 + x, y0 + y]);
    } else if (tag.startsWith('<path ')) {
      const numbers = attribute(tag, 'd')
        .replace(/A(\S+ ){5}/g, ' ')
        .matchAll(/(-?[\d.]+) (-?[\d.]+)/g);
      paths.push({ tag, points: [...numbers].map(([, x, y]) => [x0 + Number(x), y0 + Number(y)]) });
    } else if (tag.startsWith('<text ')) {
      let [text, pen, length] = ['', 0, 0];
      for (const [, span, escaped] of tag.matchAll(/(<[^>]*>)([^<]+)/g)) {
        const plain = escaped.replace(/&[^;]+;/g, (entity) => ENTITIES[entity]);
        const style = { italic: span.includes('italic'), bold: span.includes('font-weight') };
        pen += Number(attribute(span, 'dx') ?? 0) + textWidth(plain, style) * Number(attribute(span, 'font-size') ?? 9);
        length = Math.max(length, pen);
        text += plain;
      }
      const [x, y] = ['x', 'y'].map((name) => Number(attribute(tag, name)));
      texts.push(
        /^[^>]*rotate/.test(tag)
          ? { text, left: x0 + y - 7, right: x0 + y + 2.5, top: y0 - x - length, bottom: y0 - x }
          : { text, left: x0 + x, right: x0 + x + length, top: y0 + y - 7, bottom: y0 + y + 2.5 },
      );
    } else throw new Error(`Unexpected element ${tag}`);
  }
  return { texts, paths };
}
