import type { Calc } from '../../calc/calc.js';
import type { Axle } from './schema.js';

export function basics(calc: Calc, data: Axle): void {
  calc.use(data, data.coefficients, data.permissibleStress);
  calc.step('b', 'b = l_j / 2', 'mm');
  calc.step('s', 's = l_r / 2', 'mm');
  calc.step('h1', 'h_1 = h - R', 'mm');
  calc.step('G', 'G = m_1 * g', 'kN');
  calc.step('P', 'P = (m_1 + m_2) * g / 2', 'kN');
}

export function standardForces(calc: Calc, data: Axle): Calc {
  const masses = data.unsprungMasses ?? [];
  const inertiaForces = masses.map((mass) =>
    calc
      .scope('unsprung')
      .item('mass', mass.id)
      .use(mass)
      .step('F', 'F_i = m_i * g', { unit: 'kN', symbol: 'F', index: mass.id }),
  );
  const model = calc.item('model', 'standard').let({ F_i: inertiaForces, y_i: masses.map((mass) => mass.position) });
  model.step('P1', 'P_1 = (c_V + c_T * h_1 / b) * G', 'kN');
  model.step('P2', 'P_2 = (c_V - c_T * h_1 / b) * G', 'kN');
  if (model.holds('P_2 <= 0'))
    calc.refuse(
      data.cgHeight,
      'At this height journal 2 carries no load, and the vehicle would tip. Check it, journalSpacing and coefficients.transfer.',
    );
  model.step('Y1', 'Y_1 = c_Y1 * G', 'kN');
  model.step('Y2', 'Y_2 = c_Y2 * G', 'kN');
  return reactions(model);
}

export function physicalForces(calc: Calc, given: NonNullable<Axle['physical']>): Calc {
  const model = calc.item('model', 'physical').use(given).let({ F_i: [], y_i: [] });
  model.step('aN', 'a_N = p * g / (2 * s)', 'm/s^2');
  model.step('Fz', 'F_z = (1 + k_d) * G', 'kN');
  model.step('Y1', 'Y_1 = m_1 * a_N', 'kN');
  model.step('Y2', 'Y_2 = 0[kN]', 'kN');
  model.step('P1', 'P_1 = F_z / 2 + Y_1 * h_1 / (2 * b)', 'kN');
  model.step('P2', 'P_2 = F_z / 2 - Y_1 * h_1 / (2 * b)', 'kN');
  if (model.holds('P_2 <= 0'))
    calc.refuse(
      given.cant,
      'With this cant journal 2 carries no load, and the vehicle would tip. Check it and cgHeight.',
    );
  return reactions(model);
}

function reactions(model: Calc): Calc {
  model.step('H', 'H = Y_1 - Y_2', 'kN');
  model.step('Q1', 'Q_1 = (P_1 * (b + s) - P_2 * (b - s) + H * R - sum(F_i * (2 * s - y_i))) / (2 * s)', 'kN');
  model.step('Q2', 'Q_2 = (P_2 * (b + s) - P_1 * (b - s) - H * R - sum(F_i * y_i)) / (2 * s)', 'kN');
  return model;
}
