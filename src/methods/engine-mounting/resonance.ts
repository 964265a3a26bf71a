import { greatest } from 'd3-array';
import { required } from '../../base/errors.js';
import type { Calc } from '../../calc/calc.js';
import type { Value } from '../../calc/trace.js';
import { EXCITED, type Model, type Models } from './models.js';
import type { Mounting } from './schema.js';

/** The two engine speeds, and the subscript of their symbols. */
export const SPEEDS = [
  ['idle', 'idle'],
  ['operating', 'op'],
] as const;

const nearness = (f: string, other: string): string => `min(${f}, ${other}) / max(${f}, ${other})`;

export function resonance(calc: Calc, data: Mounting, models: Models): void {
  const natural = EXCITED.flatMap((model) =>
    models[model].modes.map(({ frequency }, index) => ({ model, mode: `mode${index + 1}`, frequency })),
  );
  for (const [id, mark] of SPEEDS) {
    const speed = calc.scope('resonance').item('speed', id);
    const f = `f_${mark}`;
    calc.use(speed.step('f', `${f} = omega_${mark} / (2 * pi)`, { unit: 'Hz', key: `resonance.${id}` }));
    speed.step('low', `f_lo = ${f} * (1 - delta)`, 'Hz');
    speed.step('high', `f_hi = ${f} / (1 - delta)`, 'Hz');
    const ratios = natural.map(({ model, mode, frequency }) => {
      const one = speed.item('model', model).item('mode', mode).let({ f_j: frequency });
      return { frequency, ratio: one.step('ratio', `nu_j = ${nearness(f, 'f_j')}`, { key: 'resonance.modeRatio' }) };
    });
    const nearest = required(
      greatest(ratios, ({ ratio }) => ratio.si),
      'a natural frequency',
    );
    speed.let({ f_j: nearest.frequency, nu_j: ratios.map(({ ratio }) => ratio) });
    speed.step('nearest', 'f_n = f_j', 'Hz');
    speed.step('ratio', `nu = ${nearness(f, 'f_n')}`);
    // On record, so that a replay shows that no other frequency is nearer.
    speed.decide('isNearest', 'nu >= max(nu_j)');
    const { pass } = calc.scope('resonance').local().use(speed).check(id, 'nu <= 1 - delta');
    if (!pass)
      clearSpeed(
        speed,
        natural.map(({ frequency }) => frequency),
        data.resonanceMargin.si,
      );
  }
  for (const { model, frequency } of natural)
    if (calc.local().let({ f_j: frequency }).holds('f_idle <= f_j <= f_op'))
      calc.warn('resonance-passed', { model, frequency });
}

/** The next higher speed that keeps the margin: just beyond the last of a run of frequencies whose bands overlap. */
function clearSpeed(speed: Calc, frequencies: Value[], margin: number): void {
  let last = speed.get('f_n');
  for (const next of frequencies.toSorted((a, b) => a.si - b.si))
    if (next.si > last.si && next.si * (1 - margin) < last.si / (1 - margin)) last = next;
  speed.local().let({ f_j: last }).step('clearSpeed', 'omega_clear = 2 * pi * f_j / (1 - delta)', 'rpm');
}

export function isolation(calc: Calc, { mass, modes }: Model): void {
  const elements = mass.flatMap((row, i) =>
    row.flatMap((element, j) => (element && j >= i ? [{ element, i, j }] : [])),
  );
  const quadraticForm = elements
    .map(({ element: { name }, i, j }) =>
      i === j ? `${name} * q_${i + 1}^2` : `2 * ${name} * q_${i + 1} * q_${j + 1}`,
    )
    .join(' + ');
  const shares = modes.map(({ shape, frequency }, index) => {
    const mode = calc.item('mode', `mode${index + 1}`).use(elements.map(({ element }) => element));
    mode.let(Object.fromEntries(shape.map((component, i) => [`q_${i + 1}`, component])));
    mode.step('modalMass', `m_mod = ${quadraticForm}`, 'kg');
    return { frequency, share: mode.step('share', 'kappa = m_3 * ((q_5 + q_6) / 2)^2 / m_mod', '%') };
  });
  const bounce = required(
    greatest(shares, ({ share }) => share.si),
    'a mode',
  );
  const chosen = calc
    .local()
    .let({ f_j: bounce.frequency, kappa: bounce.share, kappa_j: shares.map(({ share }) => share) });
  chosen.decide('isBounce', 'kappa >= max(kappa_j)');
  calc.use(chosen.step('fe', 'f_e = f_j', 'Hz'));
  const eta = calc.step('eta', 'eta = f_op / f_e');
  calc.step('transmissibility', 'tau = 1 / max(abs(eta^2 - 1), 1e-6)', '%');
  calc.step('degree', 'epsilon = 1 - tau', '%');
  calc.step('level', 'L_iso = -20[dB] * log10(tau)', 'dB');
  if (!calc.decide('isolates', 'eta > sqrt(2)')) calc.warn('no-isolation', { eta });
}
