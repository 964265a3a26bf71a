import type { Calc } from '../../calc/calc.js';
import { isPresent } from './basics.js';
import { FIRST_DIAMETERS, FORCE_SERIES } from './catalogue.js';
import type { BoltedJoint } from './schema.js';

/** Each force of the series with the entry of `values` that lies `places` further on. */
function pairs(values: readonly number[], places = 0): [number, number][] {
  return FORCE_SERIES.flatMap((force, index): [number, number][] => {
    const value = values[index + places];
    return value === undefined ? [] : [[force, value]];
  });
}

/** R0. It is advice, and nothing later depends on it. */
export function firstSize(calc: Calc, { bolt, loads, assembly }: BoltedJoint): void {
  const r0 = calc.scope('r0');
  const byFriction = isPresent(loads.transverse) && r0.decide('transverse', 'F_Ao < F_Q / mu_T');
  if (!byFriction && !isPresent(loads.axialMax)) return;
  const load = byFriction ? 'F_Q' : 'F_Ao';
  const forLoad = byFriction ? 4 : calc.holds('F_Au == F_Ao') ? 0 : 1;
  const forTool = assembly.tool === 'power-driver' ? 2 : 1;
  const diameters = FIRST_DIAMETERS[bolt.class];
  const largestLoad = FORCE_SERIES[diameters.length - 1 - forLoad - forTool];
  if (calc.holds(`${load} > ${largestLoad}[kN]`)) return calc.warn('beyond-size-table', { load: calc.get(load) });

  const force = { match: 'exact', byUnit: 'kN', unit: 'kN' } as const;
  r0.lookup('loadStep', { ...force, name: 'F_R0', match: 'at-least', by: load, rows: pairs(FORCE_SERIES) });
  r0.lookup('preloadMin', { ...force, name: 'F_R0_min', by: 'F_R0', rows: pairs(FORCE_SERIES, forLoad) });
  r0.lookup('preloadMax', { ...force, name: 'F_R0_max', by: 'F_R0_min', rows: pairs(FORCE_SERIES, forTool) });
  const size = { ...force, name: 'd_R0', by: 'F_R0_max', unit: 'mm', rows: pairs(diameters) };
  const suggested = r0.lookup('suggestedDiameter', size);
  if (r0.decide('undersized', 'd < d_R0')) calc.warn('below-first-size', { diameter: calc.get('d'), suggested });
}
