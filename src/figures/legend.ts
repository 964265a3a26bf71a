import { max, sum } from 'd3-array';
import type { Canvas } from './canvas.js';
import type { Point } from './geometry.js';
import { typeset, type Label, type TextBlock } from './text.js';

export interface LegendEntry {
  label: Label;
  /** Draws the sample, between two points on one level. */
  sample: (from: Point, to: Point) => void;
}

const SAMPLE = 20;
const SPACING = 14;

/** A legend below all that is drawn, centred on a frame that starts at x = 0. */
export function drawLegend(canvas: Canvas, entries: readonly LegendEntry[], frameWidth: number): void {
  canvas.settle();
  const room = Math.max(frameWidth, 160);
  const widthOf = ({ block }: { block: TextBlock }) => SAMPLE + 4 + block.width + SPACING;
  const rows: (LegendEntry & { block: TextBlock })[][] = [];
  for (const entry of entries) {
    const item = { ...entry, block: typeset(entry.label, { maxWidth: room - SAMPLE - 4 }) };
    const row = rows.at(-1);
    if (row && sum([...row, item], widthOf) - SPACING <= room) row.push(item);
    else rows.push([item]);
  }
  // Rows share their columns, where there is room for that.
  const columns = Array.from(
    { length: max(rows, (row) => row.length) ?? 0 },
    (_, index) => max(rows, (row) => row[index] && widthOf(row[index])) ?? 0,
  );
  const isGrid = sum(columns) - SPACING <= room;
  let top = canvas.bounds().bottom - 6;
  for (const row of rows) {
    const height = max(row, ({ block }) => block.height) ?? 0;
    const y = top - height / 2;
    const widths = isGrid ? columns : row.map(widthOf);
    let x = (frameWidth - sum(widths) + SPACING) / 2;
    for (const [index, item] of row.entries()) {
      item.sample([x, y], [x + SAMPLE, y]);
      canvas.text(item.block, [x + SAMPLE, y], 'right', 4);
      x += widths[index] ?? 0;
    }
    top -= height + 2;
  }
}
