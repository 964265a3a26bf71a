import type { Calc } from '../../calc/calc.js';
import type { BrakeVariant } from './braking.js';
import type { Brake } from './schema.js';
import type { AxleSection } from './sections.js';

/** The factors of the braking moments about x, z and y. */
type Factors = Record<Brake['arrangement'], readonly [string, string, string]>;

const STANDARD: Factors = {
  double: ['0.3 * Gamma', '0.3 + Gamma', '0.3'],
  single: ['Gamma', '1 + Gamma', '0.3'],
  none: ['0', '0', 'c_U'],
};

const PHYSICAL: Factors = {
  double: ['0', 'Gamma', '0'],
  single: ['Gamma', '1 + Gamma', '0'],
  none: ['0', '0', '0'],
};

const BETWEEN_WHEELS = 'P_1 * y - Q_1 * (y - (b - s)) + Y_1 * R - sum(F_i * max(0, y - (b - s) - y_i))';
const BENDING_FROM_MASSES = `M_x = if(y < b - s, P_1 * y, if(y <= b + s, ${BETWEEN_WHEELS}, P_2 * (2 * b - y)))`;

export function standardStresses(model: Calc, brakes: BrakeVariant[], sections: AxleSection[]): void {
  const cases = stresses(model, STANDARD, brakes, sections);
  for (const point of cases.flat()) {
    point.check('stress', 'sigma <= sigma_perm');
    point.step('dMin', 'd_min = cbrt(32 * K * M_R / (pi * sigma_perm))', 'mm');
  }
  sections.forEach(({ calc }, index) => {
    calc.let({ d_min: cases.flatMap((points) => points[index]?.get('d_min') ?? []) });
    calc.step('dMin', 'd_req = max(d_min)', 'mm');
    calc.step('dRounded', 'd_new = ceil(d_req / 1[mm]) * 1[mm]', 'mm');
    calc.step('shortfall', 'Deltad = max(0, d_req - d)', 'mm');
  });
}

export function physicalStresses(model: Calc, brakes: BrakeVariant[], sections: AxleSection[]): void {
  for (const point of stresses(model, PHYSICAL, brakes, sections).flat()) point.step('ratio', 'u = sigma / sigma_perm');
}

/** The moments and the stress at every section, for each brake. */
function stresses(model: Calc, factors: Factors, brakes: BrakeVariant[], sections: AxleSection[]): Calc[][] {
  const places = sections.map(({ id, calc }) => {
    const bending = model.item('section', id).use(calc).step('Mx', BENDING_FROM_MASSES, 'N*m');
    return { id, calc, bending };
  });
  return brakes.map((brake) => {
    const variant = model.item('brake', brake.id).use(brake.calc);
    const [kx, kz, ky] = factors[brake.arrangement];
    const braked = brake.arrangement !== 'none';
    variant.step('kx', `k_x = ${kx}`);
    variant.step('kz', `k_z = ${kz}`);
    variant.step('ky', `k_y = ${ky}`);
    return places.map(({ id, calc, bending }) => {
      const point = variant.item('section', id).use(calc, bending);
      point.step('MxB', braked ? 'M_xB = k_x * F_f * a' : 'M_xB = 0[N*m]', { unit: 'N*m', symbol: 'M_{x\\text{,B}}' });
      point.step('MX', 'M_X = M_x + M_xB', 'N*m');
      point.step('MZ', braked ? 'M_Z = k_z * F_f * a' : 'M_Z = 0[N*m]', 'N*m');
      point.step('MY', 'M_Y = if(b - s <= y <= b + s, k_y * P * R, 0[N*m])', 'N*m');
      point.step('MR', 'M_R = sqrt(M_X^2 + M_Y^2 + M_Z^2)', 'N*m');
      point.step('sigma', 'sigma = K * M_R / W', 'MPa');
      return point;
    });
  });
}
