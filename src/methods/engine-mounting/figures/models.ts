import { Drawing, grid, sym, type Picture } from '../../../figures/index.js';
import { modesOf, motionOf } from '../modes.js';
import type { MountingView } from '../schema.js';

/** The body's two springs and the groups of mounts, in their true proportions across `width` points. */
function stationsOf(view: MountingView, model: string, width: number): { springs: number[]; mounts: number[] } {
  const shares = [1, 2, 3].flatMap((group) => view.find(`${model}.beta${group}`)?.si ?? []);
  const [low, high] = [Math.min(0, ...shares), Math.max(1, ...shares)];
  const place = (share: number): number => (width * (share - low)) / (high - low);
  return { springs: [0, 1].map(place), mounts: shares.map(place) };
}

/** The masses, springs and coordinates of a model. */
export function model(view: MountingView, id: string): Picture {
  const width = 230;
  const { springs, mounts } = stationsOf(view, id, width);
  const { suspension } = view.data;
  const drawing = new Drawing({ width: width + 60, height: Infinity });
  // Odd coordinates are on the left, and their labels point outwards.
  const coordinate = (x: number, y: number, number: number): void => {
    const side = number % 2 ? 'left' : 'right';
    drawing.dot([x, y]).force([x, y], 'up', { label: sym(`q_${number}`), anchor: 'tail', length: 17, side });
  };
  const block = (from: number, to: number, bottom: number, top: number, symbols: string[]): void => {
    drawing.rect([from, bottom], [to, top], { fill: 'light' });
    const label = symbols.flatMap((one, index) => [index ? ', ' : '', sym(view.value(one).symbol)]);
    drawing.label([(from + to) / 2, (bottom + top) / 2], label, { side: 'centre' });
  };
  block(-30, width + 30, 72, 98, [`${id}.mb`, `${id}.Ib`]);
  springs.forEach((x, index) => {
    const side = index ? 'left' : 'right';
    drawing
      .ground([x - 18, 0], [x + 18, 0])
      .spring([x, 0], [x, 28], { label: sym(suspension.primaryStiffness.symbol), side })
      .spring([x, 44], [x, 72], { label: sym(suspension.secondaryStiffness.symbol), side });
    block(x - 18, x + 18, 28, 44, ['mass.m1']);
    coordinate(x + (index ? 18 : -18), 44, index + 1);
    coordinate(x, 98, index + 3);
  });
  const [left = 0, right = 0] = springs;
  const base = id === 'yz' ? suspension.springSpacing : view.data.module.bogieDistance;
  drawing.dimension([left, -4], [right, -4], view.label(base), { side: 'below' });
  const [first, last] = [mounts[0], mounts.at(-1)];
  if (first === undefined || last === undefined) return drawing.picture();

  const overhang = Math.max(10, 32 - (last - first) / 2);
  block(first - overhang, last + overhang, 126, 152, ['mass.m3', id === 'yz' ? 'yz.I3yred' : 'xz.I3red']);
  for (const x of mounts) drawing.spring([x, 98], [x, 126], { label: sym(view.value(`${id}.kG`).symbol) });
  coordinate(first, 152, 5);
  coordinate(last, 152, 6);
  return drawing.picture();
}

const [LEVEL, SWING] = [26, 10];

/** Each mode: bogies, body and set displaced, over their outlines at rest. */
export function shapes(view: MountingView, id: string): Picture {
  const modes = modesOf(view, id);
  const width = modes.length > 4 ? 92 : 70;
  const { springs, mounts } = stationsOf(view, id, width);
  const ends = [...springs, ...springs, mounts[0] ?? 0, mounts.at(-1) ?? 0];
  const panels = modes.map((mode) => {
    const drawing = new Drawing({ width: width + 20, height: Infinity }).ground([-10, -15], [width + 10, -15]);
    const top = LEVEL * (mode.shape.length / 2 - 1) + SWING + 3;
    drawing.line([0, 0], [0, top], { line: 'none' });
    for (const size of [0, SWING]) {
      const style = size ? ({ fill: 'tint', tone: 'accent' } as const) : ({ line: 'hidden', tone: 'grey' } as const);
      const points = mode.shape.map(
        ({ si }, row) => [ends[row] ?? 0, LEVEL * Math.floor(row / 2) + size * si] as const,
      );
      points.forEach(([x, y], row) => {
        const [otherX = 0, otherY = 0] = points[row + 1] ?? [];
        if (row < 2) drawing.rect([x - 8, y - 2.5], [x + 8, y + 2.5], style);
        else if (row % 2 === 0)
          drawing.polygon(
            [
              [x, y - 2.5],
              [otherX, otherY - 2.5],
              [otherX, otherY + 2.5],
              [x, y + 2.5],
            ],
            style,
          );
      });
    }
    return { picture: drawing.picture(), caption: [view.label(mode.frequency), `\n${motionOf(view, mode)}`] };
  });
  return grid(panels, modes.length > 4 ? 3 : 4, { gap: 16 });
}
