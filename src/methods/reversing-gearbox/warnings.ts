import type { Calc } from '../../calc/calc.js';
import type { Drives, Gears } from './gearing.js';
import { DIRECTIONS, ROLES } from './roles.js';
import type { Gearbox } from './schema.js';

const FEWEST_TEETH = 17;

export function warn(calc: Calc, data: Gearbox, gears: Gears, drives: Drives): void {
  const greatest = calc.get('T_max');
  for (const gear of ROLES)
    if (gears[gear].holds('kappa > 1')) calc.warn('gear-overloaded', { gear, ratio: gears[gear].get('kappa') });
  if (calc.holds('n_k == 2 && phi == 1')) calc.warn('keys-share-evenly');
  if (calc.holds('T < T_max')) calc.warn('peak-torque-low', { design: calc.get('T'), greatest });
  for (const direction of DIRECTIONS)
    if (drives[direction].holds('T_n > T_max'))
      calc.warn('cannot-climb', { direction, needed: drives[direction].get('T_n'), greatest });
  for (const gear of ROLES) {
    const { teeth } = data.gearing[gear];
    if (teeth.si < FEWEST_TEETH) calc.warn('undercut', { gear, teeth });
  }
  if (calc.holds('D < 200[mm]')) calc.warn('wheel-small', { diameter: data.vehicle.wheelDiameter });
}
