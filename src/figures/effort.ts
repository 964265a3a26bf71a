import type { Point } from './geometry.js';
import type { FigureContext, Picture } from './picture.js';
import { plot, type PlotOptions } from './plot.js';
import type { Label } from './text.js';

export interface EffortOptions extends Pick<PlotOptions, 'points' | 'guides' | 'bands'> {
  speedLabel: Label;
  effortLabel: Label;
  /** The hyperbola of constant power, from the corner on. Below that speed the effort is constant. */
  atFullPower: readonly Point[];
  cornerLabel: Label;
}

/** A tractive-effort characteristic. */
export function effortPlot(context: FigureContext, options: EffortOptions): Picture {
  const { speedLabel, effortLabel, atFullPower, cornerLabel, points = [], ...marks } = options;
  const [corner, effort] = atFullPower[0] ?? [0, 0];
  const side = points.some(({ x }) => x > corner) ? 'above-left' : 'above-right';
  return plot(context, {
    width: 340,
    height: 130,
    x: { label: speedLabel, min: 0, max: atFullPower.at(-1)?.[0] },
    y: { label: effortLabel, min: 0, max: 1.25 * effort },
    series: [{ points: [[0, effort], ...atFullPower] }],
    points: [{ x: corner, y: effort, label: cornerLabel, marker: 'ring', side }, ...points],
    ...marks,
  });
}
