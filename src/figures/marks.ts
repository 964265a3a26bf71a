// Conventional signs of a fixed size in points.
import { coordinates, type Canvas, type ShapeOptions } from './canvas.js';
import { arcPoints, clamp, distance, heading, RADIANS, step, type Point } from './geometry.js';
import { compact } from './picture.js';
import type { Style, Tone } from './style.js';

export type Marker = 'dot' | 'ring' | 'square' | 'diamond' | 'triangle' | 'cross';
export type SupportKind = 'pin' | 'roller' | 'spring' | 'fixed';

/** How far each support reaches from its point. */
export const SUPPORT_DEPTH: Record<SupportKind, number> = { pin: 15, roller: 17.5, spring: 26, fixed: 4 };

/** An arc of a circle, or of an ellipse if `stretch` (height to width) is not 1. A whole turn is closed. */
export function arc(
  canvas: Canvas,
  centre: Point,
  radius: number,
  [from, to]: Point,
  style: ShapeOptions,
  stretch = 1,
): void {
  const sweep = clamp(to - from, -360, 360);
  const place = ([x, y]: Point): Point => [centre[0] + x, centre[1] + y * stretch];
  const stop = (share: number) => coordinates(place(step([0, 0], from + sweep * share, radius)));
  const command = `A${compact(radius)} ${compact(radius * stretch)} 0 0 ${sweep > 0 ? 0 : 1} `;
  const closed = Math.abs(sweep) === 360;
  const data = `M${stop(0)}${[1, 2, 3].map((third) => command + stop(third / 3)).join('')}${closed ? 'Z' : ''}`;
  canvas.shape(arcPoints([0, 0], radius, from, from + sweep).map(place), { ...style, closed, data });
}

export function circle(canvas: Canvas, centre: Point, radius: number, style: ShapeOptions): void {
  arc(canvas, centre, radius, [0, 360], style);
}

export function arrowhead(canvas: Canvas, tip: Point, angle: number, tone: Tone = 'ink', heavy = false): void {
  const [length, half] = heavy ? [7, 2.2] : [5.5, 1.15];
  canvas.shape([tip, step(tip, angle, -length, half), step(tip, angle, -length, -half)], {
    line: 'none',
    tone,
    inked: true,
    front: true,
  });
}

export function arrow(canvas: Canvas, tail: Point, tip: Point, { line = 'outline', tone }: Style): void {
  const angle = heading(tail, tip);
  canvas.shape([tail, step(tip, angle, -Math.min(4, distance(tail, tip)))], { line, tone, front: true });
  arrowhead(canvas, tip, angle, tone, line !== 'thin');
}

/** An arrow along an arc, with its head at `to`. */
export function curvedArrow(canvas: Canvas, centre: Point, radius: number, [from, to]: Point, style: Style): void {
  const head = Math.sign(to - from) * Math.min(Math.abs(to - from), 6 / radius / RADIANS);
  const tip = step(centre, to, radius);
  arc(canvas, centre, radius, [from, to - head * 0.7], style);
  arrowhead(canvas, tip, heading(step(centre, to - head, radius), tip), style.tone, style.line !== 'thin');
}

export function marker(canvas: Canvas, at: Point, kind: Marker, tone: Tone = 'ink'): void {
  const outline = (radius: number, angles: number[]) => angles.map((angle) => step(at, angle, radius));
  const inked = { line: 'none', tone, inked: true, front: true } as const;
  const open = { line: 'outline', tone, fill: 'white', front: true } as const;
  if (kind === 'dot') circle(canvas, at, 2, inked);
  else if (kind === 'ring') circle(canvas, at, 2.1, open);
  else if (kind === 'square') canvas.shape(outline(2.8, [45, 135, 225, 315]), inked);
  else if (kind === 'diamond') canvas.shape(outline(2.7, [0, 90, 180, 270]), open);
  else if (kind === 'triangle') canvas.shape(outline(3, [90, 210, 330]), inked);
  else
    for (const angle of [45, 135])
      canvas.shape(outline(3.2, [angle, angle + 180]), { line: 'thick', tone, front: true });
}

export function centreOfGravity(canvas: Canvas, at: Point): void {
  circle(canvas, at, 4, { line: 'medium', fill: 'white', solid: true, front: true });
  for (const from of [0, 180])
    canvas.shape([at, ...arcPoints(at, 4, from, from + 90)], { line: 'none', inked: true, front: true });
}

/** A line with hatching on its right-hand side: below, if it runs from left to right. */
export function ground(canvas: Canvas, from: Point, to: Point): void {
  const angle = heading(from, to);
  const length = distance(from, to);
  const count = clamp(Math.round((length - 3.5) / 3.2), 1, 400);
  const strokes = Array.from({ length: count + 1 }, (_, index) => {
    const along = 3.5 + ((length - 3.5) * index) / count;
    return `M${coordinates(step(from, angle, along))} ${coordinates(step(from, angle, along - 3.5, -3.5))}`;
  });
  const strip = [from, to, step(to, angle, 0, -3.5), step(from, angle, 0, -3.5)];
  canvas.shape(strip, { line: 'thin', closed: true, solid: true, data: strokes.join('') });
  canvas.shape([from, to], { line: 'medium' });
}

export function spring(canvas: Canvas, from: Point, to: Point, tone?: Tone): void {
  const angle = heading(from, to);
  const length = distance(from, to);
  const coil = Math.min(length * 0.7, 26);
  const lead = (length - coil) / 2;
  const zigzag = [0, 1, 2, 3, 4, 5].map((turn) =>
    step(from, angle, lead + (coil * (turn + 0.5)) / 6, turn % 2 ? -3.5 : 3.5),
  );
  canvas.shape([from, step(from, angle, lead), ...zigzag, step(to, angle, -lead), to], { line: 'medium', tone });
}

/** `angle` points from the supported point to the ground. */
export function support(canvas: Canvas, at: Point, kind: SupportKind, angle: number): void {
  const floor = SUPPORT_DEPTH[kind] - 4;
  const body = { line: 'medium', fill: 'white', solid: true } as const;
  if (kind === 'spring') spring(canvas, at, step(at, angle, floor));
  else if (kind !== 'fixed') {
    canvas.shape([at, step(at, angle, 11, 6.3), step(at, angle, 11, -6.3)], body);
    circle(canvas, at, 1.6, body);
  }
  ground(canvas, step(at, angle, floor, -10), step(at, angle, floor, 10));
}
