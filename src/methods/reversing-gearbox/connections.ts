import type { Calc } from '../../calc/calc.js';
import type { Drives } from './gearing.js';
import { DIRECTIONS } from './roles.js';
import { roundUp } from './rounding.js';
import type { Gearbox } from './schema.js';

export function connections(calc: Calc, { keys, chain }: Gearbox, drives: Drives): void {
  const round = keys.ends === 'round';
  calc.step('key.effectiveLength', round ? 'l_e = l_k - b_k' : 'l_e = l_k', 'mm');
  for (const direction of DIRECTIONS) {
    const key = drives[direction].scope('key');
    key.step('force', 'F_k = 2 * T_o / d_k', 'N');
    key.step('pressure', 'p_k = F_k / (n_k * phi * l_e * t_k)', 'MPa');
    key.step('safety', 'S_k = p_al / p_k');
    key.check('crushing', 'p_k <= p_al');
    key.step('requiredLength', round ? 'l_req = l_e / S_k + b_k' : 'l_req = l_e / S_k', 'mm');
    roundUp(key, 'roundedLength', 'l_req', 'mm');
  }
  if (chain.hubTorque) calc.check('chain.hub', 'T <= T_hub');
}
