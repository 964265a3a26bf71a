import { diff, inputFrom } from '../../src/index.js';
import { folderWith, NO_BROWSER, railcalc } from '../support/cli.js';
import { changed, loadCase, varied } from '../support/methods.js';
import { auditOf, byId, custom } from './support.js';

const axle = loadCase('axle-y25');
const between = (old, now) => diff(inputFrom(old), inputFrom(now));
const thinner = changed('axle-y25', { journalMass: '22.5 t', 'sections.8.diameter': '170 mm' });

test.each([
  [
    'other units',
    changed('axle-y25', { journalMass: '21.447 t', wheelRadius: '0.46 m', 'braking.fillTime': '4000 ms' }),
  ],
  ['a default that is spelt out', changed('axle-y25', { gravity: '9.81 m/s^2' })],
  ['another order of a list', varied('axle-y25', ({ brakes }) => brakes.reverse())],
])('%s make no difference', async (_, input) => {
  expect(await between(axle, input)).toMatchObject({ different: false, inputs: [], checks: [], values: [] });
});

test("the document's details are named apart, and make no difference", async () => {
  const revised = varied('axle-y25', (_, { document }) => (document.revision = 'B'));
  expect(await between(axle, revised)).toMatchObject({ different: false, document: ['revision'] });
});

test('gives the inputs, the flipped verdicts first, and each result with the inputs that reach it', async () => {
  const { inputs, checks, values, verdict } = await diff(Buffer.from(await auditOf(axle)), inputFrom(thinner));
  expect(verdict).toEqual({ old: 'pass', new: 'fail' });
  expect(inputs).toMatchObject([
    { path: 'journalMass', old: { value: 21447, unit: 'kg' }, new: { value: 22.5, unit: 't' } },
    { path: 'sections.s9.diameter', percent: expect.closeTo(100 * (170 / 173 - 1)) },
  ]);
  expect(checks.map(({ flipped }) => flipped)).toEqual([true, ...Array(26).fill(false)]);
  expect(checks[0]).toMatchObject({ id: 'standard.1LL.s9.stress', causes: ['journalMass', 'sections.s9.diameter'] });
  expect(byId(values, 'section.s9.W')).toMatchObject({
    old: { value: expect.closeTo((Math.PI * 173 ** 3) / 32), unit: 'mm^3' },
    percent: expect.closeTo(100 * ((170 / 173) ** 3 - 1)),
    causes: ['sections.s9.diameter'],
  });
  expect(byId(values, 'standard.2GG.s1.sigma').causes).toEqual(['journalMass']);
  expect(byId(values, 'section.s1.W')).toBeUndefined();
  expect(values.filter(({ causes }) => !causes.length)).toEqual([]);
});

test('a choice is the cause within its own list item only', async () => {
  const { values, checks } = await between(
    axle,
    changed('axle-y25', { 'brakes.0.arrangement': 'single', 'sections.2.zone': 'seat' }),
  );
  expect(byId(checks, 'standard.2GG.s9.stress').causes).toEqual(['brakes.2GG.arrangement']);
  expect(byId(checks, 'standard.1K.s3.stress').causes).toEqual(['sections.s3.zone']);
  expect(byId(checks, 'standard.1K.s9.stress')).toBeUndefined();
  expect(values.filter(({ causes }) => !causes.length)).toEqual([]);
});

test('a list item that goes takes its checks and warnings with it', async () => {
  const { items, checks, warnings } = await between(
    axle,
    varied('axle-y25', ({ brakes }) => brakes.pop()),
  );
  expect(items).toEqual({ added: [], removed: ['brakes.1K'] });
  expect(checks.map(({ change, causes }) => [change, causes])).toEqual(Array(9).fill(['removed', ['brakes.1K']]));
  expect([warnings.added.length, warnings.removed.length]).toEqual([0, 1]);
});

test('another formula is a cause, and a change from 0 or on a scale has no per cent', async () => {
  const steps = (formula, offset, heat) =>
    custom([
      { id: 'a', value: '2 mm' },
      { id: 'e', value: offset },
      { id: 'T', value: heat },
      { id: 'b', formula, unit: 'mm' },
      { id: 'c', formula: '2 * b', unit: 'mm' },
    ]);
  const { inputs, values } = await between(steps('a', '0 mm', '20 °C'), steps('3 * a', '1 mm', '40 °C'));
  expect(inputs.map(({ percent }) => percent)).toEqual([undefined, undefined, undefined]);
  expect(values).toMatchObject([
    { id: 'b', redefined: true, causes: ['steps.b.formula'] },
    { id: 'c', redefined: false, causes: ['steps.b.formula'], percent: expect.closeTo(200) },
  ]);
});

test('float noise on what is truly 0 is no change', async () => {
  const { values } = await between(loadCase('mounting-gtw'), changed('mounting-gtw', { 'engine.mass': '5.5 t' }));
  expect(values.length).toBeGreaterThan(100);
  expect(
    values.filter((one) => one.change === 'changed' && Math.abs(one.old.si) + Math.abs(one.new.si) < 1e-20),
  ).toEqual([]);
});

test('the command prints the changes in order, and exits with 1 only for a difference', async () => {
  const cwd = folderWith({
    'a.json': axle,
    'a.audit.json': await auditOf(axle),
    'b.json': thinner,
    'pin.json': loadCase('custom-pin'),
  });
  const run = (...args) => railcalc(['diff', ...args], { cwd, env: NO_BROWSER });
  const [text, same, unlike] = await Promise.all([
    run('a.audit.json', 'b.json'),
    run('a.json', 'a.audit.json', '--json'),
    run('a.json', 'pin.json'),
  ]);
  expect(text.status).toBe(1);
  expect(text.stdout.match(/^[A-Z][\w ]+?(?= +Old)/gm)).toEqual(['Input', 'FLIPPED VERDICT', 'Check', 'Result']);
  expect(text.stdout).toMatch(
    /^standard.1LL.s9.stress +0.9445 holds +1.035 FAILS +\+9.6 % +journalMass, sections.s9.diameter$/m,
  );
  expect(text.stdout).toMatch(/flips from pass to fail.\nNow FAILING: standard.1LL.s9.stress\n$/);
  expect([same.status, JSON.parse(same.stdout).different]).toEqual([0, false]);
  expect(unlike).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^These are calculations by different methods/),
  });
});
