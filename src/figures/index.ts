/**
 * Vector figures for the report. `Drawing`, `beam`, `plot` and `bars` each give a `Picture`; `row`, `column` and `grid`
 * join pictures; `toSvg` gives the element.
 *
 *     const wheel = new Drawing({ width: 150, height: 150 })
 *       .circle([0, 460], 460, { fill: 'light' })
 *       .ground([-600, 0], [600, 0])
 *       .force([0, 460], 'down', { label: [sym('Q_0'), ' = 110 kN'] })
 *       .dimension([0, 0], [0, 460], sym('R'), { side: 'right' })
 *       .picture();
 *     const effort = plot(context, {
 *       width: 180,
 *       x: { label: [sym('v'), ' (km/h)'] },
 *       y: { label: [sym('F'), ' (kN)'], zero: true },
 *       series: [{ points: [[0, 60], [40, 60], [120, 20]] }],
 *       points: [{ x: 40, y: 60, label: sym('v_{\\mathrm{c}}') }],
 *     });
 *     toSvg(row([{ picture: wheel, caption: '(a) Wheel' }, { picture: effort, caption: '(b) Effort' }]), 'A wheel');
 *
 * - y points up, and angles are degrees anticlockwise from the x axis. Sizes, gaps and offsets are points.
 * - Labels find a free place by themselves, the earlier ones first; `side` is only a wish.
 * - A picture grows to hold its labels. Beyond 450 by 560 points it is shrunk, text and all, so leave them room.
 * - All words come from the caller. Join a number and its unit with a no-break space.
 */
export type { Axis } from './axis.js';
export { bars, type Bar, type BarRow, type BarsOptions } from './bars.js';
export { beam, type BeamOptions } from './beam.js';
export { Drawing } from './drawing.js';
export { effortPlot, type EffortOptions } from './effort.js';
export { step, type Direction, type Point } from './geometry.js';
export type { Marker, SupportKind } from './marks.js';
export { sym, type Maths } from './maths.js';
export { column, grid, row, type Panel } from './panels.js';
export type { At, Labelled, Pen } from './pen.js';
export { toSvg, type FigureContext, type Picture } from './picture.js';
export type { Side } from './placement.js';
export { plot, type Band, type Guide, type PlotOptions } from './plot.js';
export type { Series } from './series.js';
export type { Fill, LineStyle, Style, Tone } from './style.js';
export type { Label } from './text.js';
