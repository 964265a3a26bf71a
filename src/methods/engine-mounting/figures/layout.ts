import { beam, column, Drawing, plot, sym, type Picture } from '../../../figures/index.js';
import { MACHINES, type MountingView } from '../schema.js';

const TALLER = 1.55;

function placesOf(view: MountingView) {
  const { frame, mounts } = view.data;
  return {
    feet: frame.footPositions.map((foot) => view.in(foot, 'mm')),
    stations: [0, view.in(mounts.firstSpan, 'mm'), view.in('frame.t', 'mm')],
    centres: MACHINES.map(([name]) => ({ name, ...view.data[name], x: view.in(view.data[name].position, 'mm') })),
  };
}

/** From the side and from above, at one scale. The outline of the set only reaches from foot to foot. */
export function layout(view: MountingView): Picture {
  const { cgHeight, mounts, frame } = view.data;
  const { feet, stations, centres } = placesOf(view);
  const [first = 0, , last = 0] = feet;
  const [, t1 = 0, t = 0] = stations;
  const [zc, e, xc] = [view.in(cgHeight, 'mm'), view.in(mounts.rowSpacing, 'mm'), view.in('mass.xc', 'mm')];
  const size = { width: t * Math.min(280 / t, 135 / (TALLER * zc), 110 / e), height: Infinity };

  const side = new Drawing(size)
    .rect([first, 0, -9, 10], [last, TALLER * zc, 9, 12], { fill: 'light', line: 'hidden' })
    .rect([0, 0, -12, 0], [t, 0, 12, 5], { fill: 'grey', line: 'medium' });
  const plan = new Drawing(size).rect([first, 0, -9, 0], [last, e, 9, 0], { fill: 'light', line: 'hidden' });
  for (const [y, name] of [
    [0, 'A'],
    [e, 'B'],
  ] as const) {
    plan
      .rect([0, y, -12, -3], [t, y, 12, 3], { fill: 'grey', line: 'medium' })
      .label([t, y, 12, 0], name, { side: 'right' });
    stations.forEach((x, index) => {
      plan.rect([x, y, -6, -6], [x, y, 6, 6], { fill: 'white' });
      plan.label([x, y, 0, y ? 6 : -6], String(index + (y ? 4 : 1)), { side: y ? 'above-right' : 'below-right' });
    });
    for (const x of feet) plan.rect([x, y, -3, -3], [x, y, 3, 3], { fill: 'dark', line: 'thin' });
  }
  stations.forEach((x, index) =>
    side.support([x, 0], 'spring').label([x, 0, 4, -11], `${index + 1}, ${index + 4}`, { side: 'right' }),
  );
  for (const x of feet) side.rect([x, 0, -3, 5], [x, 0, 3, 10], { fill: 'dark', line: 'thin' });
  for (const { name, x, position } of centres) {
    side.centreOfGravity([x, zc], { label: view.text(`labels.${name}`), side: 'below' });
    side.dimension([0, 0, 0, 5], [x, zc], view.label(position), { side: 'above' });
    plan.centreOfGravity([x, e / 2], { label: view.text(`labels.${name}`), side: 'below' });
  }
  side
    .dot([xc, zc], { label: view.text('labels.set'), marker: 'ring', side: 'below' })
    .dimension([0, 0, 0, 5], [xc, zc], view.label('mass.xc'), { side: 'above' })
    .dimension([t, 0, 12, 0], [Math.max(...centres.map(({ x }) => x)), zc], view.label(cgHeight), { side: 'right' })
    .dimension([0, 0, 0, -26], [t1, 0, 0, -26], view.label(mounts.firstSpan), { side: 'below' })
    .dimension([t1, 0, 0, -26], [t, 0, 0, -26], view.label(mounts.secondSpan), { side: 'below' })
    .axes([0, 0, -58, 0], { right: sym('x'), up: sym('z') });
  plan
    .centreLine([0, e / 2, -12, 0], [t, e / 2, 12, 0])
    .dimension([t, 0, 24, 0], [t, e, 24, 0], view.label(mounts.rowSpacing), { side: 'right' })
    .axes([0, 0, -58, 0], { right: sym('x'), up: sym('y') });
  for (const foot of frame.footPositions)
    if (foot.si > 0)
      plan.dimension([0, 0, 0, -6], [view.in(foot, 'mm'), 0, 0, -6], view.label(foot), { side: 'below' });
  return column([
    { picture: side.canvas().picture(true), caption: view.text('labels.side') },
    { picture: plan.canvas().picture(true), caption: view.text('labels.plan') },
  ]);
}

export function verticalFactor(view: MountingView): Picture {
  const length = view.in(view.data.module.length, 'm');
  const factorAt = view.vary('accel.cm', view.data.engine.endDistance);
  return plot(view, {
    width: 320,
    height: 95,
    x: { label: view.axis('labels.distance', 'd', 'm'), min: 0, max: length },
    y: { label: view.axis('labels.factor', 'c'), min: 0 },
    series: [{ points: [0, length / 2, length].map((d) => [d, factorAt(d)]) }],
    points: MACHINES.map(([name, i]) => ({
      x: Math.min(view.in(view.data[name].endDistance, 'm'), length),
      y: view.value(`accel.c${i}`).si,
      label: view.label(`accel.c${i}`),
    })),
  });
}

/** The two beams with the weight on them. The arrows show the positive sense of each force. */
export function beams(view: MountingView): Picture {
  const { frame, mounts } = view.data;
  const { feet, stations, centres } = placesOf(view);
  const force = (x: number, id: string, direction: 'up' | 'down') => ({
    x,
    direction,
    label: view.label(`basic.z.${id}`),
    // Below a reaction runs the extension line of a dimension.
    side: direction === 'up' ? ('above-right' as const) : undefined,
  });
  const spans = (places: number[], symbols: string[]) =>
    symbols.map((symbol, index) => ({ from: places[index] ?? 0, to: places[index + 1] ?? 0, label: sym(symbol) }));
  const set = beam({
    width: 300,
    supports: feet.map((x) => ({ x, kind: 'pin' })),
    forces: [
      ...centres.map(({ x }, index) => force(x, index ? 'Pg' : 'Pm', 'down')),
      ...feet.map((x, index) => force(x, `F${index + 1}`, 'up')),
    ],
    dimensions: spans(
      feet,
      ['basic.l1', 'basic.l2'].map((id) => view.value(id).symbol),
    ),
  });
  const carrier = beam({
    width: 300,
    supports: stations.map((x) => ({ x, kind: 'spring' })),
    forces: [
      ...feet.map((x, index) => force(x, `F${index + 1}`, 'down')),
      force(view.in(frame.position, 'mm'), 'Pr', 'down'),
      ...stations.map((x, index) => force(x, `R${index + 1}`, 'up')),
    ],
    dimensions: spans(stations, [mounts.firstSpan.symbol, mounts.secondSpan.symbol]),
  });
  return column([
    { picture: set, caption: view.text('labels.setBeam') },
    { picture: carrier, caption: view.text('labels.frameBeam') },
  ]);
}
