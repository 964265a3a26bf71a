import { max, range, sum } from 'd3-array';
import { translate, type Picture } from './picture.js';
import { typeset, type Label } from './text.js';

/** A picture, with a sub-caption below it if wanted. The caption is printed as given: add "(a)" yourself. */
export type Panel = Picture | { picture: Picture; caption: Label };

export interface PanelOptions {
  /** The space between panels in points. */
  gap?: number;
}

function cellOf(panel: Panel) {
  const picture = 'picture' in panel ? panel.picture : panel;
  const caption = 'caption' in panel ? typeset(panel.caption, { maxWidth: Math.max(picture.width, 110) }) : undefined;
  return { picture, caption };
}

type Cell = ReturnType<typeof cellOf>;

/** The width of a column, and where in it each picture starts: axes line up, and other pictures are centred. */
function alignColumn(cells: readonly Cell[]) {
  const axial = cells.map(({ picture }) => picture).filter(({ axisStart }) => axisStart !== undefined);
  const before = max(axial, ({ axisStart = 0 }) => axisStart) ?? 0;
  const span = before + (max(axial, ({ width, axisStart = 0 }) => width - axisStart) ?? 0);
  const width = Math.max(
    span,
    ...cells.map(({ picture, caption }) => Math.max(picture.width, (caption?.width ?? 0) + 3)),
  );
  const axisStart = (width - span) / 2 + before;
  const startOf = (picture: Picture) =>
    picture.axisStart === undefined ? (width - picture.width) / 2 : axisStart - picture.axisStart;
  return { width, startOf, axisStart: axial.length ? axisStart : undefined };
}

/** Panels in rows of `columns`. Those in a column share the start of their x axes; captions in a row are level. */
export function grid(panels: readonly Panel[], columns: number, { gap = 14 }: PanelOptions = {}): Picture {
  const cells = panels.map(cellOf);
  const count = Math.max(1, Math.min(columns, cells.length));
  const lanes = range(count).map((lane) => alignColumn(cells.filter((_, index) => index % count === lane)));
  let [body, y] = ['', 0];
  for (const first of range(0, cells.length, count)) {
    const line = cells.slice(first, first + count);
    const height = max(line, ({ picture }) => picture.height) ?? 0;
    let x = 0;
    for (const [index, lane] of lanes.entries()) {
      const cell = line[index];
      if (!cell) break;
      const { picture, caption } = cell;
      body += translate(picture.body, x + lane.startOf(picture), y + (height - picture.height) / 2);
      if (caption) {
        const [left, top] = [x + (lane.width - caption.width) / 2, -(y + height + 4)];
        body += caption.svg({ left, right: left + caption.width, top, bottom: top - caption.height }, 0.5);
      }
      x += lane.width + gap;
    }
    y += height + (max(line, ({ caption }) => caption && caption.height + 5) ?? 0) + gap;
  }
  const width = sum(lanes, (lane) => lane.width + gap) - gap;
  return {
    width: Math.max(width, 1),
    height: Math.max(y - gap, 1),
    body,
    axisStart: count === 1 ? lanes[0]?.axisStart : undefined,
  };
}

/** Panels side by side. Keep their widths, with labels, to 450 points in all. */
export function row(panels: readonly Panel[], options?: PanelOptions): Picture {
  return grid(panels, panels.length, options);
}

/** Panels one above the other. Plots and beams of one width and x range line up. */
export function column(panels: readonly Panel[], { gap = 8 }: PanelOptions = {}): Picture {
  return grid(panels, 1, { gap });
}
