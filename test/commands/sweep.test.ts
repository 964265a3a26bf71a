import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { calculate, inputFrom, sweep } from '../../src/index.js';
import { sweepSupplements } from '../../src/sweep/chapter.js';
import { folderWith, NO_BROWSER, railcalc } from '../support/cli.js';
import { changed, documentOf, loadCase, run, textOf } from '../support/methods.js';
import { rod } from './support.js';

const axle = loadCase('axle-y25');
const DIAMETER = 'sections.s9.diameter';
const sweepOf = (input, key, from, to, steps = undefined) => sweep(inputFrom(input), { key, from, to, steps });
const custom = (...steps) => ({ format: 1, method: 'custom', data: { steps } });

describe('the flip', () => {
  test('is where the utilisation is 1, whichever way and in whichever units the range runs', async () => {
    for (const [from, to] of [
      ['30 mm^2', '1 cm^2'],
      ['100', '30 mm^2'],
    ]) {
      const { flips } = await sweepOf(rod('5.4321 kN'), 'steps.A.value', from, to, 4);
      const flip = { value: expect.closeTo(54.321, 6), passes: 'above', rounded: 54.33, check: 'strength' };
      expect(flips).toMatchObject([{ ...flip, exact: true }]);
    }
  });

  test('of the axle passes when rounded, and fails one digit below', async () => {
    const [{ rounded }] = (await sweepOf(axle, DIAMETER, '150 mm', '190 mm', 3)).flips;
    const verdictAt = async (diameter) =>
      (await run(changed('axle-y25', { 'sections.8.diameter': `${diameter} mm` }))).verdict;
    expect([await verdictAt(rounded), await verdictAt(rounded - 0.1)]).toEqual(['pass', 'fail']);
  });

  test('is found twice around a window that no point falls in', async () => {
    const input = custom({ id: 'x', value: 1 }, { id: 'low', check: 'x >= 4.2' }, { id: 'high', check: 'x <= 4.3' });
    const { points, flips } = await sweepOf(input, 'steps.x.value', 1, 9, 3);
    expect(points.map(({ verdict }) => verdict)).toEqual(['fail', 'fail', 'fail']);
    expect(flips).toMatchObject([
      { rounded: 4.2, passes: 'above', check: 'low' },
      { rounded: 4.3, passes: 'below', check: 'high' },
    ]);
  });

  test('is not exact across values that are refused', async () => {
    const root = { id: 'y', formula: 'x + sqrt((x - 4) * (x - 6))' };
    const input = custom({ id: 'x', value: 1 }, root, { id: 'small', check: 'y <= 5.5' });
    const { points, flips } = await sweepOf(input, 'steps.x.value', 1, 9, 3);
    expect(points.map(({ verdict }) => verdict)).toEqual(['pass', 'refused', 'fail']);
    expect(flips).toMatchObject([{ rounded: 4, failsAt: expect.closeTo(6, 6), exact: false }]);
  });
});

test('a count takes each whole number once', async () => {
  const { points } = await sweepOf(axle, 'braking.axleCount', 2, 5);
  expect(points.map(({ value }) => value)).toEqual([2, 3, 4, 5]);
});

test.each([
  [['wheelRadus', '400 mm', '440 mm'], 'Did you mean "wheelRadius"?'],
  [['wheelRadius', 400, 440], 'The unit is missing.'],
  [['wheelRadius', '400 mm', '440 kg'], 'Use one unit.'],
  [['wheelRadius', '400 mm', '0.4 m'], 'The two ends are the same.'],
  [['wheelRadius', '400 mm', '440 mm', 1], 'from 2 to'],
  [['sections.s9.label', 1, 2], 'Name a number.'],
  [['document.digits', 3, 5], 'Only a number in "data"'],
  [['braking.axleCount', 2, 4.5], 'whole numbers'],
])('a sweep of %j is refused', (request, message) => expect(sweepOf(axle, ...request)).rejects.toThrow(message));

describe('the command', () => {
  const cwd = folderWith({
    'rod.json': rod(),
    'axle.json': axle,
    'minus.json': custom({ id: 'x', value: 1 }, { id: '-A1', check: 'x <= 2' }),
  });
  const swept = (file, vary, ...flags) => railcalc(['sweep', file, '--vary', vary, ...flags], { cwd, env: NO_BROWSER });

  test.concurrent('prints a table, the flip and the refusals, and writes a plot', async () => {
    const ended = await swept('axle.json', `${DIAMETER}=150 mm..290 mm`, '--steps', '5', '--plot', 'můj graf.svg');
    expect(ended).toMatchObject({ status: 1, stderr: '' });
    expect(ended.stdout).toMatch(/^ +150 +FAIL +1\.448 +standard\.1LL\.s9\.stress/m);
    expect(ended.stdout).toContain('To pass, take at least 169.8 mm');
    expect(ended.stdout).toMatch(
      /refuses 2 of the 5 points:\n {2}255 mm to 290 mm: data\.sections\[8\]\.largerDiameter/,
    );
    const { root } = parseXml(readFileSync(join(cwd, 'můj graf.svg'), 'utf8'));
    for (const label of ['169.8', 'Fatigue stress (brake 1LL, section s9)', 'outside the method'])
      expect(root.text.replace(/\s/g, ' ')).toContain(label);
  });

  test.concurrent('prints JSON, and exits with 0 if every point passes', async () => {
    const flags = ['--steps', '3', '--json', '--set', 'steps.A.value=200 mm^2'];
    const { status, stdout } = await swept('rod.json', 'steps.F.value=4..12 kN', ...flags);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      ...{ method: 'custom', key: 'steps.F.value', unit: 'kN', flips: [] },
      points: [4, 8, 12].map((value) => ({ value, verdict: 'pass', utilisation: expect.closeTo(value / 20, 9) })),
    });
  });

  test.concurrent('prints CSV alone on stdout, in which no text starts a formula', async () => {
    const { stdout, stderr } = await swept('minus.json', 'steps.x.value=1..3', '--steps', '2', '--csv');
    expect(stdout.split('\n')).toEqual([
      "steps.x.value,verdict,utilisation,governing,warnings,message,'-A1",
      "1,pass,0.5,'-A1,,,0.5",
      "3,fail,1.5,'-A1,,,1.5",
      '',
    ]);
    expect(stderr).toContain('take at most 2');
  });

  test.concurrent('shows the form of --vary', async () => {
    const ended = await swept('rod.json', 'steps.F.value=4-12 kN');
    expect(ended).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('KEY=FROM..TO') });
  });
});

describe('the chapter', () => {
  async function proseOf(input, language) {
    const supplements = sweepSupplements(await calculate(inputFrom(input)));
    return textOf(await documentOf(input, { language, supplements }));
  }
  const studied = custom(
    { id: 'x', value: 1, name: 'Ratio' },
    { id: 'z', value: 1, name: 'Spare' },
    { id: 'y', formula: 'sqrt(x)' },
    { id: 'small', check: 'y <= 1.5' },
  );
  const sweeps = [
    { key: 'steps.x.value', from: -1, to: 5, steps: 4 },
    { key: 'steps.z.value', from: 1, to: 2, title: '<b>Idle</b>' },
  ];

  test.each([
    ['en', [/highest value that passes is \S+ ?= ?2\.25\./, /inputs at 1 of these points/, /is the same at all/]],
    ['cs', [/Největší vyhovující hodnota v tomto rozsahu je \S+ ?= ?2,25\./, /V jednom bodě/, /bodech stejné/]],
  ])('gives the limit, the refused points and an input with no effect, in %s', async (language, findings) => {
    const prose = await proseOf({ ...studied, sweeps }, language);
    for (const finding of findings) expect(prose).toMatch(finding);
    expect(prose).toContain('&lt;b&gt;Idle&lt;/b&gt;');
  });

  test('blames a bad sweep on its line', async () => {
    const input = { ...studied, sweeps: [sweeps[0], { key: 'steps.w.value', from: 1, to: 2 }] };
    await expect(proseOf(input, 'en')).rejects.toThrow(/input\.json:\d+: sweeps\[1\]: The list has no item "w"/);
  });
});
