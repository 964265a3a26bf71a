import type { pagesAsColumns, pagesFromColumns } from './columns.js';
import type { fitBlocks, restyle } from './content.js';
import type { fillGapsBeforeFloats } from './floats.js';

interface Steps {
  restyle: typeof restyle;
  pagesAsColumns: typeof pagesAsColumns;
  fitBlocks: typeof fitBlocks;
  fillGapsBeforeFloats: typeof fillGapsBeforeFloats;
  pagesFromColumns: typeof pagesFromColumns;
}

interface Settings {
  anchors: string[];
  /** The id of the printer's style sheet, and the rules to leave in it. */
  sheet: string;
  hidden: string;
}

export function measure(steps: Steps, { anchors, sheet, hidden }: Settings): number[] {
  // In pixels: wide enough that nothing which sticks out of one column is taken for the next.
  const gap = 4000;
  steps.restyle(sheet, anchors.length > 0 ? steps.pagesAsColumns(gap) : '');
  steps.fitBlocks();
  if (anchors.length > 0) steps.fillGapsBeforeFloats();
  const pages = steps.pagesFromColumns(anchors, gap);
  steps.restyle(sheet, hidden);
  return pages;
}
