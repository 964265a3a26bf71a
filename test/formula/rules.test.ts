import fc from 'fast-check';
import { InputError } from '../../src/base/errors.js';
import { calcWith } from '../support/engine.js';
import { expectClose } from '../support/methods.js';

const inputs = {
  l: '1 m', d: '24 mm', F: '2 kN', M: '100 N*m', P: '10 kW', phi: '90 deg', c: '400 N/m', m: '1 kg', v: '20 m/s',
  n: '600 rpm', omega: '20 rad/s', f: '10 Hz', T_1: '20 °C', T_2: '70 °C', k: 3,
}; // prettier-ignore

function step(formula, unit = '') {
  const calc = calcWith(inputs);
  const { si } = calc.step('r', `r = ${formula}`, unit);
  return { si, doubts: calc.ledger.trace.warnings.map(({ code }) => code) };
}

test.each([
  ['-k^2', '', -9],
  ['2^k^2', '', 512],
  ['2^-1', '', 0.5],
  ['8 / 2 / 2', '', 2],
  ['d^k', 'mm^3', 24e-3 ** 3],
  ['(d^3)^(1/3)', 'mm', 0.024],
  ['ceil(d / 1[mm]) * 1[mm]', 'mm', 0.024],
  ['floor(0.3 / 0.1)', '', 3],
  ['round(-2.5)', '', -3],
  ['max(0, d - l)', 'mm', 0],
  ['if(d <= 2.4[cm], 1, 2)', '', 1],
  ['if(1[mm] < d < 2[mm] || k == 3, 1, 2)', '', 1],
  ['if(k > 5, 1 / 0, 2)', '', 2],
  ['sqrt(c / m)', 'rad/s', 20],
  ['sqrt(c / m) / (2 * pi)', 'Hz', 10 / Math.PI],
  ['v / l', 'Hz', 20],
  ['n / (2 * pi)', 'Hz', 10],
  ['n / 1[rev]', 'Hz', 10],
  ['2 * pi * f', 'rpm', 20 * Math.PI],
  ['omega * d / l', 'rad/s', 0.48],
  ['P / M', 'rad/s', 100],
  ['F * l', 'kN*m', 2000],
  ['M * phi', 'J', 50 * Math.PI],
  ['12e-6[1/K] * l * (T_2 - T_1)', 'mm', 0.0006],
  ['T_1 + 30[K]', '°C', 323.15],
  ['T_1 - -20[°C]', 'K', 40],
  ['max(T_1, T_2)', '°C', 343.15],
  ['mean(T_1, T_2)', '°C', 318.15],
  ['-d² · l⁻¹', 'mm', -576e-6],
  ['k¹⁰', '', 59049],
  ['sin(30°) – 10 %', '', 0.4],
  ['T_1 - -20 °C', 'K', 40],
  ['cot(45°) * sign(d - l)', '', -1],
  ['cosh(k) - sinh(k)', '', Math.exp(-3)],
  ['tanh(ln(k))', '', 0.8],
  ['max(1,2,3) + if(k > 1, 1,2) + min(1; 2)', '', 5],
])('%s in "%s"', (formula, unit, si) => {
  const result = step(formula, unit);
  expectClose(result.si, si, 1e-12);
  expect(result.doubts).toEqual([]);
});

test.each([
  ['sqrt(c / m)', 'Hz', 'root-in-hertz'],
  ['(c / m)^0.5', 'Hz', 'root-in-hertz'],
  ['pi * d * n', 'm/s', 'revolutions-twice'],
  ['2 * pi * n * M', 'kW', 'revolutions-twice'],
  ['v / (pi * d)', 'rpm', 'revolutions-as-radians'],
])('%s in %s gets a warning', (formula, unit, code) => expect(step(formula, unit).doubts).toEqual([code]));

test.each([
  ['omega', 'Hz', 'For Hz, divide by 2π: f = ω / (2 * pi)'],
  ['n / 60', 'Hz', 'divide by 2π'],
  ['f', 'rpm', 'For rpm, multiply by 2π: ω = 2 * pi * f'],
  ['omega + f', 'rad/s', 'Cannot add a speed of rotation and a frequency'],
  ['omega / f', '', 'ratio of a speed of rotation and a frequency'],
  ['P / M', 'm/s', 'The result is a speed of rotation or a frequency, but "m/s" is the unit of a speed'],
  ['F * l', '', 'The result is a moment or energy, so it needs a unit, such as "N*m"'],
  ['F + l', 'N', 'Cannot add a force and a length. Check the inputs that it comes from: l, F.\n    F + l\n      ^'],
  ['if(F < l, 1, 2)', '', 'Cannot compare a force and a length'],
  ['if(k < 1, F, l)', 'm', 'Cannot choose between a force and a length'],
  ['T_1 + 30[°C]', '°C', 'Two temperatures in °C cannot be added'],
  ['2 * T_1', '°C', 'cannot be scaled'],
  ['T_2 - T_1', '°C', 'Declare it in K'],
  ['ceil(d)', 'mm', 'ceil(…) takes a pure number, not a length'],
  ['sin(d)', '', 'sin(…) takes an angle'],
  ['k^d', '', 'An exponent must be a pure number'],
  ['F / (l - l)', 'N/m', 'division by zero'],
  ['sqrt(-k)', '', 'must not be negative'],
  ['tan(phi)', '', 'not be a right angle'],
  ['10^400', '', 'too large'],
  ['omeag', 'rad/s', '"omeag" is not defined. Did you mean "omega"?'],
  ['50 mm', 'mm', 'A unit goes in square brackets'],
  ['1,5 * k', '', 'take a decimal point'],
  ['max(1,5; 2,5)', '', 'could be a decimal mark'],
  ['max(0,5 * d, l)', 'm', 'could be a decimal mark'],
  ['sqrt(2,25)', '', 'takes one argument. Numbers in a formula take a decimal point'],
  ['d + 5', 'mm', 'Give the number its unit'],
  ['k = 2 * k', '', 'Write only what stands right of the "="'],
  ['=2 * k', '', 'Write only what stands right of the "="'],
  ['[k + 1] * 2', '', 'Group with round brackets'],
  ['|k|', '', 'write abs(…)'],
  ['if(k > 1 and k < 5, 1, 2)', '', 'Join conditions with "&&"'],
  ['POW(k, 2)', '', 'Write a power as a^b'],
  ['PI() * k', '', 'Write pi, without brackets'],
  ['k(k + 1)', '', 'To multiply, write "*"'],
  ['k + 1)', '', 'closes no bracket'],
  ['if(0 < if(0 < k < 9, 1, 2) < 9, 1, 2)', '', 'cannot stand between two comparisons'],
  ['cot(0)', '', 'no finite value'],
  ['(k + 1', '', 'Expected ")", but the formula ends'],
  ['sqr(k)', '', 'Did you mean "sqrt"?'],
  ['constructor(k)', '', '"constructor" is not a function'],
  ['k < 1', '', 'Expected a value, not a comparison'],
  ['2[MPA]', 'MPa', 'Letter case matters in units'],
  [`${'('.repeat(300)}1${')'.repeat(300)}`, '', 'nested over 200 deep'],
  [`1${' + 1'.repeat(1000)}`, '', 'longer than 4000 characters'],
])('%s in "%s" is refused', (formula, unit, message) => expect(() => step(formula, unit)).toThrow(message));

test('an exponent that is a name is looked at anew each time', () => {
  expect(calcWith({ d: '2 m', k: 2 }).step('r', 'r = d^k', 'm^2').si).toBe(4);
  expect(() => calcWith({ d: '2 m', k: 3 }).step('r', 'r = d^k', 'm^2')).toThrow('a volume');
});

test('any text gives a finite result or a located error', () => {
  const piece = fc.constantFrom(
    ...'k d F T_1 n f 0 1 2.5 1e308 9[mm] [ ] ( ) ( ) + - * / ^ , < == && if( max( sum( sqrt( ln( pi . $ " \\ é'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), fc.constantFrom('', 'mm'), (pieces, unit) => {
      let si = 0;
      try {
        ({ si } = step(pieces.join(' '), unit));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^data: Step "r": [^]+\n {4,}\^$/);
      }
      expect(Number.isFinite(si)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});
