import fc from 'fast-check';
import { bars, beam, column, Drawing, grid, plot, sym, toSvg, type Picture } from '../../src/figures/index.js';
import { context, read } from './read-svg.js';

const value = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -2000, max: 2000 }),
  fc.constantFrom(1e-7, 1 + 1e-12, 1e12),
);
const label = fc.oneof(
  fc.lorem({ maxCount: 3 }),
  fc.constantFrom('', 'W'.repeat(60), '</text><script>&"', 'a long name '.repeat(8), 'mm³ 10⁻⁵', sym("\\sigma'_{a}")),
);
const list = <T>(item: fc.Arbitrary<T>, maxLength = 6) => fc.array(item, { maxLength, size: 'max' });
const maybe = <T>(item: fc.Arbitrary<T>) => fc.option(item, { nil: undefined, freq: 2 });

function expectSound(picture: Picture) {
  expect(toSvg(picture, 'figure')).not.toMatch(/NaN|Infinity|undefined|<script| id=|url\(/);
  const { texts, paths } = read(picture);
  const points = [
    ...paths.flatMap((path) => path.points),
    ...texts.flatMap((box) => [
      [box.left, box.top],
      [box.right, box.bottom],
    ]),
  ];
  expect(points.filter(([x, y]) => !(x >= 0 && x <= picture.width && y >= 0 && y <= picture.height))).toEqual([]);
  const collisions = texts.flatMap((a, index) =>
    texts
      .slice(index + 1)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => [a, b]),
  );
  expect(collisions).toEqual([]);
}

const holds = (pictures: fc.Arbitrary<Picture>) =>
  fc.assert(fc.property(pictures, expectSound), { numRuns: 25, endOnFailure: true });

describe.each([
  ['ordinary', value],
  ['extreme', fc.double({ noNaN: true, noDefaultInfinity: true })],
])('with %s numbers all is inside the picture and no labels collide', (_, number) => {
  const point = fc.tuple(number, number);
  const axis = fc.record({ label, min: maybe(number), max: maybe(number), log: fc.boolean() });

  test('plots', () => {
    const options = fc.record({
      x: axis,
      y: axis,
      width: fc.constantFrom(120, 360),
      equalAspect: fc.boolean(),
      series: list(fc.record({ label, points: list(point), fill: maybe(fc.constant('hatch')) }), 3),
      points: list(fc.record({ label, x: number, y: number })),
      guides: list(fc.oneof(fc.record({ label, x: number }), fc.record({ label, y: number }))),
      bands: list(fc.oneof(fc.record({ label, x: point }), fc.record({ label, y: point })), 2),
    });
    holds(options.map((each) => plot(context, each)));
  });

  test('bars', () => {
    const bar = fc.record({ value: number, from: maybe(number), failed: fc.boolean() });
    const options = fc.record({
      axis,
      stacked: fc.boolean(),
      series: list(label, 3),
      rows: list(fc.record({ label, bars: list(maybe(bar), 3) }), 12),
      limits: list(fc.record({ label, value: number })),
    });
    holds(options.map((each) => bars(context, each)));
  });

  test('beams, in panels', () => {
    const options = fc.record({
      supports: list(fc.record({ label, x: number, kind: fc.constantFrom('pin', 'roller', 'spring', 'fixed') }), 3),
      forces: list(fc.record({ label, x: number, direction: fc.constantFrom('up', 'down', 'left') })),
      couples: list(fc.record({ label, x: number, sense: fc.constant('clockwise') }), 2),
      dimensions: list(fc.record({ label, from: number, to: number })),
    });
    holds(list(fc.record({ picture: options.map(beam), caption: label }), 3).map((panels) => grid(panels, 2)));
  });

  test('drawings', () => {
    const side = fc.constantFrom('above', 'below', 'left', 'right', 'aligned');
    const pictures = list(fc.tuple(point, point, label, side), 3).map((parts) => {
      const drawing = new Drawing();
      for (const [a, b, text, side] of parts) {
        const radius = b[0] % 1e6;
        drawing.rect(a, b, { fill: 'cross' }).circle(a, radius).radius(a, radius, text).centreLine(a, b).ground(a, b);
        drawing.spring(a, b).force(a, b, { label: text }).dimension(a, b, text, { side }).angle(a, 0, b[1], text);
      }
      return drawing.picture();
    });
    holds(pictures);
  });
});

test('fifty labels on one point are all printed', () => {
  const points = Array.from({ length: 50 }, (_, index) => ({ x: 1, y: 1, label: `Point ${index}` }));
  const picture = column([plot(context, { points })]);
  expectSound(picture);
  expect(read(picture).texts.filter(({ text }) => text.startsWith('Point'))).toHaveLength(50);
});
