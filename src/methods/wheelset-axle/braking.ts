import type { Calc } from '../../calc/calc.js';
import type { Axle, Brake, Braking } from './schema.js';

/** A brake variant, with its friction and block force among the names of `calc`. */
export interface BrakeVariant extends Brake {
  calc: Calc;
}

export function blockForces(calc: Calc, data: Axle): BrakeVariant[] {
  const states = data.braking ? brakingForces(calc.scope('braking').local(), data.braking) : [];
  return data.brakes.map((brake) => {
    const variant = calc.scope('brake').item('brake', brake.id).use(brake.friction);
    if (brake.arrangement === 'none') return { ...brake, calc: variant };
    const needed = states.map((state) =>
      state.item('brake', brake.id).use(brake.friction).step('Ff', 'F_f_req = F_b1 / Gamma', 'kN'),
    );
    variant.let({ F_f_req: needed, ...(brake.blockForce && { F_given: brake.blockForce }) });
    const used = variant.step('Ff', brake.blockForce ? 'F_f = F_given' : 'F_f = max(F_f_req)', 'kN');
    if (needed.length && variant.holds('F_f < max(F_f_req)')) {
      const largest = needed.reduce((a, b) => (b.si > a.si ? b : a));
      calc.warn('block-force-low', { brake: brake.id, given: used, needed: largest });
    }
    return { ...brake, calc: variant };
  });
}

function brakingForces(calc: Calc, given: Braking): Calc[] {
  const { stoppingDistance, wheelsetInertia } = given;
  calc.use({ ...given, stoppingDistance: undefined });
  if (stoppingDistance) calc.let({ l_given: stoppingDistance }).step('l', 'l = l_given', 'm');
  else calc.step('l', 'l = C / (100 * lambda + D_b)', 'm');
  calc.step('l0', 'l_0 = v * t / 2', 'm');
  calc.step('lb', 'l_b = l - l_0', 'm');
  if (calc.holds('l_b <= 0'))
    calc.refuse(
      stoppingDistance ?? given.fillTime,
      'The vehicle would have to stop before its brake acts. Check the stopping distance, speed and fillTime.',
    );

  return given.loadStates.map((loadState) => {
    const state = calc.item('state', loadState.id).use(loadState);
    state.step('mv', 'm_v = n * m_a', 'kg');
    state.step('xi', wheelsetInertia ? 'xi = n * J / (m_v * R^2)' : 'xi = xi');
    state.step('Fb', 'F_b = m_v * (1 + xi) * v^2 / (2 * l_b)', 'kN');
    state.step('Ft', 'F_t = mu * m_v * g', 'kN');
    state.step('Fb1', 'F_b1 = F_b / (2 * n)', 'kN');
    state.check('adhesion', 'F_b <= F_t');
    return state;
  });
}
