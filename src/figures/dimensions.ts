import { max } from 'd3-array';
import type { Canvas } from './canvas.js';
import { between, distance, heading, step, type Box, type Point } from './geometry.js';
import { arrowhead } from './marks.js';
import { typeset, type Label } from './text.js';

export type DimensionSide = 'below' | 'above' | 'left' | 'right';

export interface Dimension {
  from: Point;
  to: Point;
  label: Label;
  side: DimensionSide | 'aligned';
  offset?: number;
}

/** `axis` is the coordinate that is measured; `sign` tells which way the other one leads outwards. */
const SIDES = {
  below: { axis: 0, across: 1, sign: -1, edge: 'bottom' },
  above: { axis: 0, across: 1, sign: 1, edge: 'top' },
  left: { axis: 1, across: 0, sign: -1, edge: 'left' },
  right: { axis: 1, across: 0, sign: 1, edge: 'right' },
} as const;

/** Below this length the arrowheads point in from outside. */
const SHORT = 13;
const TAIL = 9;

/** The room that the label needs along the dimension line and across it. */
function lettering(label: Label, upright: boolean, length: number) {
  const maxWidth = Math.max(130, length - 10);
  const { width, height } = typeset(label, { maxWidth });
  // On an upright line a lone symbol stays level; longer text runs along the line.
  const level = upright && width < 14;
  const along = level ? height : width;
  return {
    options: { maxWidth, vertical: upright && !level },
    along,
    across: level ? width + 1 : height,
    fits: along + 5 <= length,
  };
}

/** Draws the dimension line from `a` to `b`, left to right or upwards. */
function dimensionLine(canvas: Canvas, a: Point, b: Point, angle: number, label: Label): void {
  const length = distance(a, b);
  const slanted = Math.abs(angle % 90) > 1e-6;
  const text = lettering(label, angle === 90, length);
  const tail = length < SHORT ? TAIL : 0;
  const beside = !text.fits && !slanted;
  const start = Math.max(tail, 4);
  canvas.shape([step(a, angle, -tail), step(b, angle, beside ? start + text.along : tail)], { line: 'thin' });
  arrowhead(canvas, a, tail ? angle : angle + 180);
  arrowhead(canvas, b, tail ? angle + 180 : angle);
  const at = beside ? step(b, angle, start + text.along / 2) : between(a, b);
  canvas.label(label, at, { ...text.options, side: angle + 90, gap: slanted || angle === 90 ? 2 : 1, firm: !slanted });
}

function extensionLine(canvas: Canvas, from: Point, to: Point): void {
  const angle = heading(from, to);
  if (distance(from, to) > 2)
    canvas.thread(step(from, angle, 1.5), step(to, angle, 2.5), { line: 'thin', tone: 'grey' });
}

function drawAt(canvas: Canvas, { from, to, label }: Dimension, side: DimensionSide, level: number): void {
  const { axis } = SIDES[side];
  const foot = (point: Point): Point => (axis ? [level, point[1]] : [point[0], level]);
  const [low, high] = from[axis] <= to[axis] ? [from, to] : [to, from];
  for (const point of [low, high]) extensionLine(canvas, point, foot(point));
  dimensionLine(canvas, foot(low), foot(high), axis * 90, label);
}

/** A dimension whose place is given by its offset. */
export function drawDimension(canvas: Canvas, dimension: Dimension): void {
  const { from, to, label, side, offset = 12 } = dimension;
  if (side === 'aligned') {
    const angle = heading(from, to);
    const [a, b] = [step(from, angle, 0, offset), step(to, angle, 0, offset)];
    extensionLine(canvas, from, a);
    extensionLine(canvas, to, b);
    if (angle > 90 || angle <= -90) dimensionLine(canvas, b, a, heading(to, from), label);
    else dimensionLine(canvas, a, b, angle, label);
  } else {
    const { across, sign } = SIDES[side];
    drawAt(canvas, dimension, side, sign * (Math.max(sign * from[across], sign * to[across]) + offset));
  }
}

/** Dimensions in rows outside all that is drawn: short ones innermost, and chains in one row. */
export function stackDimensions(canvas: Canvas, dimensions: readonly Dimension[]): void {
  for (const side of ['left', 'right', 'below', 'above'] as const) {
    const { axis, across, sign, edge } = SIDES[side];
    const spans = dimensions
      .filter((dimension) => dimension.side === side)
      .map((dimension) => {
        const length = Math.abs(dimension.to[axis] - dimension.from[axis]);
        const start = Math.min(dimension.from[axis], dimension.to[axis]);
        const text = lettering(dimension.label, axis === 1, length);
        const tail = length < SHORT ? TAIL : 0;
        const high = start + length + (text.fits ? tail : Math.max(tail, 4) + text.along + 3);
        return { dimension, length, low: start - tail, high, depth: text.across };
      })
      .sort((a, b) => a.length - b.length);
    const rows: (typeof spans)[] = [];
    for (const span of spans) {
      const row = rows.find((each) =>
        each.every(({ low, high }) => high <= span.low + 0.01 || span.high <= low + 0.01),
      );
      if (row) row.push(span);
      else rows.push([span]);
    }
    const inTheWay = (box: Box) =>
      spans.some(({ low, high }) =>
        axis ? box.bottom <= high && box.top >= low : box.left <= high && box.right >= low,
      );
    const ends = spans.flatMap(({ dimension: { from, to } }) => [sign * from[across], sign * to[across]]);
    let reach = Math.max(sign * canvas.bounds(inTheWay)[edge], ...ends) + 3;
    for (const row of rows) {
      // The text stands above or to the left of its line, which is the inner side for two of the four.
      const depth = max(row, (span) => span.depth) ?? 0;
      const textInside = side === 'below' || side === 'right';
      for (const { dimension } of row) drawAt(canvas, dimension, side, sign * (reach + 5 + (textInside ? depth : 0)));
      reach += depth + 5;
    }
    canvas.settle();
  }
}
