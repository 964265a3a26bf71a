import { extent } from 'd3-array';
import { FRAME_WIDTH } from './axis.js';
import { Drawing } from './drawing.js';
import { SUPPORT_DEPTH, type SupportKind } from './marks.js';
import type { Labelled, Pen } from './pen.js';
import type { Picture } from './picture.js';
import type { Label } from './text.js';

type OnBeam = Labelled & { x: number };

export interface BeamOptions {
  /** The ends. The beam grows to reach everything that is on it. */
  from?: number;
  to?: number;
  /** The length on paper. The default is that of `plot`, so a plot over the same x range lines up in a `column`. */
  width?: number;
  supports?: readonly (OnBeam & { kind: SupportKind })[];
  forces?: readonly (OnBeam & { direction: 'up' | 'down' | 'left' | 'right' })[];
  couples?: readonly (OnBeam & { sense: 'clockwise' | 'anticlockwise' })[];
  /** Marked cross-sections. */
  sections?: readonly OnBeam[];
  dimensions?: readonly { from: number; to: number; label: Label }[];
  /** Draws more; the beam lies on y = 0. */
  draw?: (pen: Pen) => void;
}

const HALF_DEPTH = 1.6;
const ARROW = 28;

/** A straight beam with its supports and loads. Forces at one place stand behind one another. */
export function beam(options: BeamOptions): Picture {
  const { width = FRAME_WIDTH, supports = [], forces = [], couples = [], sections = [], dimensions = [] } = options;
  const places = [...supports, ...forces, ...couples, ...sections].map(({ x }) => x);
  const [from = 0, to = 0] = extent(
    [...places, ...[options, ...dimensions].flatMap((span) => [span.from, span.to])],
    (x) => x,
  );
  const near = (a: number, b: number, points: number) => Math.abs(a - b) <= ((to - from) / width) * points;
  const drawing = new Drawing({ width, height: Infinity });
  drawing.rect([from, 0, 0, -HALF_DEPTH], [to, 0, 0, HALF_DEPTH], { line: 'medium', fill: 'grey' });

  for (const { x, kind, ...rest } of supports) {
    const loaded = forces.some((force) => force.direction === 'up' && near(force.x, x, 10));
    if (kind === 'fixed') drawing.support([x, 0], kind, { ...rest, towards: x - from <= to - x ? 'left' : 'right' });
    else {
      drawing.support([x, 0, 0, -HALF_DEPTH], kind, loaded ? {} : rest);
      if (loaded) drawing.label([x, 0, -5, -8], rest.label ?? '', { side: 'left', ...rest });
    }
  }
  forces.forEach(({ x, direction, ...rest }, index) => {
    const before = forces
      .slice(0, index)
      .filter((other) => other.direction === direction && near(other.x, x, 4)).length;
    const under = direction === 'up' && supports.find((support) => support.kind !== 'fixed' && near(support.x, x, 10));
    const clear = HALF_DEPTH + 0.5 + (under ? SUPPORT_DEPTH[under.kind] : 0) + before * (ARROW + 2);
    const dy = direction === 'up' ? -clear : direction === 'down' ? clear : 7 + before * 11;
    drawing.force([x, 0, 0, dy], direction, { length: ARROW, ...rest });
  });
  couples.forEach(({ x, sense, ...rest }, index) => {
    const before = couples.slice(0, index).filter((other) => near(other.x, x, 4)).length;
    drawing.moment([x, 0], sense, { radius: 13 + 5 * before, sweep: 250, ...rest });
  });
  for (const { x, label = '', ...rest } of sections) {
    drawing.line([x, 0, 0, -5], [x, 0, 0, 5], { line: 'medium', tone: rest.tone }).label([x, 0, 0, 5], label, rest);
  }
  for (const span of dimensions)
    drawing.dimension([span.from, 0, 0, -3], [span.to, 0, 0, -3], span.label, { side: 'below' });
  options.draw?.(drawing);
  return drawing.canvas().picture(true);
}
