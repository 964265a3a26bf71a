import type { Calc } from '../../calc/calc.js';
import { SAME_PLACE, type Section } from './schema.js';

/** A section, with its position, notch factor and section modulus among the names of `calc`. */
export interface AxleSection extends Section {
  calc: Calc;
}

export function sectionProperties(axle: Calc, section: Section): AxleSection {
  const calc = axle.scope('section').item('section', section.id);
  calc.use(section.diameter, section.radius, section.largerDiameter);
  place(calc, section);
  if (section.shape === 'plain') {
    if (section.stressConcentration) calc.let({ K_given: section.stressConcentration });
    calc.step('K', section.stressConcentration ? 'K = K_given' : 'K = 1');
  } else notchFactor(calc, section.shape);
  calc.step('W', 'W = pi * d^3 / 32', 'mm^3');
  calc.step('sigmaPerm', section.zone === 'body' ? 'sigma_perm = sigma_body' : 'sigma_perm = sigma_seat', 'MPa');
  calc.step('a', 'a = min(y, b - s, 2 * b - y)', 'mm');
  return { ...section, calc };
}

// The moment jumps at a wheel, so a position within a thousandth of a millimetre of one is put exactly there.
function place(calc: Calc, { position }: Section): void {
  const [b, s] = [calc.get('b').si, calc.get('s').si];
  const landmarks = Object.entries({ '0[mm]': 0, 'b - s': b - s, 'b + s': b + s, '2 * b': 2 * b });
  const [landmark] = landmarks.find(([, at]) => Math.abs(position.si - at) <= SAME_PLACE) ?? [];
  calc.let({ y_given: position }).step('y', `y = ${landmark ?? 'y_given'}`, 'mm');
}

function notchFactor(calc: Calc, shape: 'fillet' | 'groove'): void {
  calc.step('X', 'X = r / d');
  calc.step('Y', 'Y = D / d');
  calc.step('A1', 'A_1 = (4 - Y) * (Y - 1) / (5 * (10 * X)^(2.5 * X + 1.5 - 0.5 * Y))');
  if (shape === 'groove') calc.step('A2', 'A_2 = (37 * X - 1.2 * X^2) / Y^6 + 1.74');
  calc.step('K', shape === 'groove' ? 'K = 1 + A_1 * A_2' : 'K = 1 + A_1');
}
