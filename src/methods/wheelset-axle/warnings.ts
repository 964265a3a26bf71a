import type { Calc } from '../../calc/calc.js';
import { SAME_PLACE, type Axle } from './schema.js';
import type { AxleSection } from './sections.js';

interface Parts {
  standard: Calc;
  physical?: Calc;
  sections: AxleSection[];
}

export function warn(calc: Calc, data: Axle, { standard, physical, sections }: Parts): void {
  const { vertical, transfer, lateral1, lateral2, unbrakedTorsion } = data.coefficients;
  if (calc.holds('R > 700[mm]')) calc.warn('radius-large', { radius: data.wheelRadius });
  if (
    [vertical, transfer, lateral1, lateral2].some((one) => one.defaulted) &&
    !calc.holds('1450[mm] <= l_r <= 1550[mm]')
  )
    calc.warn('gauge', { spacing: data.rollingCircleSpacing });
  if (unbrakedTorsion.defaulted && data.brakes.some((brake) => brake.arrangement === 'none'))
    calc.warn('unbraked-default', { factor: unbrakedTorsion });
  if (data.braking?.constantC && calc.local().use(data.braking).holds('C == 83634[m] && v != 120[km/h]'))
    calc.warn('constant-speed', { speed: data.braking.speed });
  for (const [code, forces] of Object.entries({ 'wheel-lifts': standard, 'physical-wheel-lifts': physical }))
    if (forces?.holds('Q_2 <= 0')) calc.warn(code, { reaction: forces.get('Q_2') });
  warnOfSections(calc, sections);
}

function warnOfSections(axle: Calc, sections: AxleSection[]): void {
  const [b, s] = [axle.get('b').si, axle.get('s').si];
  const positions = sections.map(({ calc }) => calc.get('y').si);
  const hasSectionAt = (y: number): boolean => positions.some((position) => Math.abs(position - y) <= SAME_PLACE);
  if (!hasSectionAt(b - s)) axle.warn('no-wheel-section');
  for (const { id: section, calc, shape, zone } of sections) {
    const y = calc.get('y');
    if (y.si > b && !hasSectionAt(2 * b - y.si)) axle.warn('no-mirror-section', { section });
    if (calc.holds('K > 2')) axle.warn('notch-sharp', { section, factor: calc.get('K') });
    if (shape === 'plain') continue;
    if (calc.holds('D > 1.6 * d')) axle.warn('step-large', { section, ratio: calc.get('Y') });
    if (zone === 'seat') axle.warn('notch-in-seat', { section });
  }
}
