import { bars, beam, column, Drawing, plot, sym, toSvg, type Picture } from '../../src/figures/index.js';
import { TONES } from '../../src/figures/style.js';
import { context, read } from './read-svg.js';

const words = (picture: Picture) => read(picture).texts.map(({ text }) => text);
const labelled = (label) => new Drawing().label([0, 0], label).picture();
const near = (points: number[][]) => points.map((point) => point.map((value) => expect.closeTo(value, 1)));

/** The lines of a series in a frame of 100 by 100 points, which is also the range of both axes. */
function plotted(points) {
  const axis = { min: 0, max: 100 };
  const { paths } = read(plot(context, { x: axis, y: axis, width: 100, height: 100, series: [{ points }] }));
  const [[left, bottom]] = paths.find(({ tag }) => tag.includes('Z')).points;
  return paths
    .filter(({ tag }) => tag.includes(TONES.accent))
    .map((path) => path.points.map(([x, y]) => [x - left, bottom - y]));
}

test.each(['<script>', '</text>&amp;', '$\\frac$ a_b^c', '{{x}} "q"'])('%s stays text', (text) => {
  expect(words(labelled(text))).toEqual([text]);
  expect(toSvg(labelled('a'), text).match(/</g)).toHaveLength(6);
});

test('symbols are set as in TeX', () => {
  const { body } = labelled(sym('\\Delta\\sigma_{\\mathrm{perm}}'));
  expect(body).toMatch(/>Δ<tspan font-style="italic">σ<\/tspan><tspan font-size="6.66" dy="1.89">perm</);
  expect(words(labelled(sym("F'_{\\text{a\\_b \\& c}}")))).toEqual(['F′a_b & c']);
  expect(labelled('10⁻⁵').body).toMatch(/>10<tspan font-size="6.66" dy="-3.42">−5</);
});

test('a repeated x is a jump, a NaN is a gap, and lines end at the frame', () => {
  const jump = [
    [0, 10],
    [50, 10],
    [50, 80],
    [100, 80],
  ];
  expect(plotted(jump)).toEqual([near(jump)]);
  expect(
    plotted([
      [0, 0],
      [10, 10],
      [20, NaN],
      [30, 10],
      [40, 0],
    ]),
  ).toHaveLength(2);
  expect(
    plotted([
      [0, 0],
      [50, 200],
      [100, 0],
    ]),
  ).toEqual([
    near([
      [0, 0],
      [25, 100],
    ]),
    near([
      [75, 100],
      [100, 0],
    ]),
  ]);
});

test('a dense series is thinned and keeps its peaks', () => {
  const points = Array.from({ length: 50_000 }, (_, index) => [index / 500, { 777: 95, 778: 5 }[index] ?? 50]);
  const [line] = plotted(points);
  expect(line.length).toBeLessThan(20);
  expect(line).toEqual(
    expect.arrayContaining(
      near([
        [1.55, 95],
        [1.56, 5],
      ]),
    ),
  );
});

test('ticks are round numbers in the format of the language', () => {
  const picture = plot(context, {
    x: { min: -0.4, max: 0.4 },
    y: { log: true },
    width: 200,
    series: [
      {
        points: [
          [0, 0.02],
          [0, 90],
        ],
      },
    ],
  });
  expect(words(picture)).toEqual(['−0,4', '−0,2', '0', '0,2', '0,4', '0,01', '0,1', '1', '10', '100']);
});

test('equal aspect keeps circles round', () => {
  const { body } = plot(context, { equalAspect: true, draw: (pen) => pen.circle([300, 0], 40) });
  const [, rx, ry] = /A(\S+) (\S+)/.exec(body);
  expect(rx).toBe(ry);
});

test('stacked bars lie end to end, and a failure is bold as well as red', () => {
  const rows = [{ label: 'a', bars: [30, { value: 50, failed: true }] }];
  const picture = bars(context, { rows, stacked: true, width: 100, axis: { max: 100 } });
  const spans = read(picture)
    .paths.filter(({ tag }) => tag.includes('Z" fill="#'))
    .map(({ points }) => [points[0][0] - picture.axisStart, points[1][0] - picture.axisStart]);
  expect(spans).toEqual(
    near([
      [0, 30],
      [30, 80],
    ]),
  );
  expect(picture.body).toContain('font-weight="600">80,0<');
});

test('chained dimensions share a row, and the overall one lies outside them', () => {
  const dimensions = [
    { from: 0, to: 2, label: 'all' },
    { from: 0, to: 1, label: 'a' },
    { from: 1, to: 2, label: 'b' },
  ];
  const top = Object.fromEntries(read(beam({ dimensions })).texts.map((box) => [box.text, box.top]));
  expect(top.a).toBe(top.b);
  expect(top.all).toBeGreaterThan(top.a + 10);
});

test('a beam and a plot line up in a column', () => {
  const upper = beam({ from: 0, to: 10, sections: [{ x: 7, label: 'I' }] });
  const lower = plot(context, { x: { min: 0, max: 10 }, y: { label: 'Moment' }, guides: [{ x: 7, label: 'I' }] });
  const [a, b] = read(column([upper, lower])).texts.filter(({ text }) => text === 'I');
  expect(a.left).toBeCloseTo(b.left, 1);
});

test('a picture shrinks only if it overflows the text block', () => {
  expect(toSvg({ width: 100, height: 50, body: '' }, '')).toContain('width="100pt" height="50pt"');
  expect(toSvg({ width: 900, height: 50, body: '' }, '')).toContain('width="450pt" height="25pt"');
});
