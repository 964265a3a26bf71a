import type { Calc } from '../../calc/calc.js';
import type { Rod } from './schema.js';
import { AXES } from './shank.js';

export function warn(calc: Calc, { bush }: Rod): void {
  const when = (condition: string, code: string, names: Record<string, string>): void => {
    const details = Object.entries(names).map(([key, name]) => [key, calc.get(name)]);
    if (calc.holds(condition)) calc.warn(code, Object.fromEntries(details));
  };
  for (const axis of AXES)
    if (calc.holds(`e_${axis} > 1`)) calc.warn('ends-clamped', { axis, factor: calc.get(`e_${axis}`) });
  when('abs(eta - 1) < 0.2', 'near-resonance', { tuning: 'eta' });
  when('v_r <= v_max', 'resonance-in-service', { resonance: 'v_r', top: 'v_max' });
  when('Z > z_st', 'springs-unload', { travel: 'Z', deflection: 'z_st' });
  when('v > v_c', 'beyond-corner-speed', { speed: 'v', corner: 'v_c' });
  when('omega_m > 1.001 * omega_1', 'motor-overspeed', { speed: 'omega_m', limit: 'omega_1' });
  if (!bush.sleeveYieldStrength)
    when('sigma_sl > sigma_K', 'sleeve-unchecked', { stress: 'sigma_sl', strength: 'sigma_K' });
}
