/** A beam on three supports, by the three-moment equation. It is given the names of values, and writes the formulas. */
import type { Calc } from '../../calc/calc.js';
import type { StepOptions } from '../../calc/options.js';
import type { Value } from '../../calc/trace.js';

export interface Beam {
  /** Ends the ids of its steps. */
  id: string;
  /** The letter of its reactions, which is also the subscript of its other symbols. */
  letter: string;
  spans: readonly [string, string];
  /** Where the supports are springs, the subscript that `springSupports` was given. */
  springs?: string;
}

/** Where a load acts: in which span, and how far from that span's outer support. */
export interface Place {
  span: 0 | 1;
  distance: string;
}

export interface Load extends Place {
  name: string;
  isCouple?: boolean;
}

type Term = readonly [sign: number, formula: string];

/** Records a load's place. One over the middle support belongs to the first span. */
export function placeOf(calc: Calc, id: string, x: string, [first, middle, last]: readonly string[]): Place {
  const inFirst = calc.decide(`span.${id}`, `${x} <= ${middle}`);
  const formula = inFirst ? [x, first].filter(Boolean).join(' - ') : `${last} - ${x}`;
  return { span: inFirst ? 0 : 1, distance: calc.step(`a${id}`, `a_${id} = ${formula}`, 'mm').name };
}

/** Records what springs of the stiffness `k` add to the equation, under a beam with the second moment `J`. */
export function springSupports(calc: Calc, { spans: [la, lb] }: Beam, mark: string, J: string, k: string): void {
  const id = mark.toUpperCase();
  calc.step(`phi${id}`, `phi_${mark} = E * ${J} / ${k}`, 'm^3');
  const curvature = `1 / ${la}^2 + (1 / ${la} + 1 / ${lb})^2 + 1 / ${lb}^2`;
  calc.step(`D${id}`, `D_${mark} = 2 * (${la} + ${lb}) + 6 * phi_${mark} * (${curvature})`, 'mm');
}

/** What one load adds to the simple reactions of its outer support and the middle one, and to the load term. */
function termsOf({ name, isCouple, span, distance: a }: Load, l: string): Record<'outer' | 'middle' | 'T', Term> {
  if (!isCouple)
    return {
      outer: [1, `${name} * (${l} - ${a}) / ${l}`],
      middle: [1, `${name} * ${a} / ${l}`],
      T: [1, `${name} * ${a} * (${l}^2 - ${a}^2) / ${l}`],
    };
  const sign = span ? -1 : 1;
  return {
    outer: [sign, `${name} / ${l}`],
    middle: [-sign, `${name} / ${l}`],
    T: [-sign, `${name} * (${l}^2 - 3 * ${a}^2) / ${l}`],
  };
}

function sumOf(terms: readonly Term[]): string {
  const signed = terms.map(([sign, formula], index) =>
    sign < 0 ? `- (${formula})` : index ? `+ ${formula}` : formula,
  );
  return signed.join(' ') || '0[N]';
}

/** Gives the three reactions. `optionsOf` has what else is to be said of each. */
export function solveBeam(
  calc: Calc,
  { id, letter, spans, springs }: Beam,
  loads: readonly Load[],
  optionsOf: (support: number) => StepOptions = () => ({}),
): Value[] {
  const terms = loads.map((load) => ({ span: load.span, ...termsOf(load, spans[load.span]) }));
  const outer = (span: number): Term[] => terms.filter((one) => one.span === span).map((one) => one.outer);
  const [r1, r2, r3] = [outer(0), terms.map(({ middle }) => middle), outer(1)].map((some, index) => {
    const equation = `r_${letter}${index + 1} = ${sumOf(some)}`;
    return calc.step(`r${id}${index + 1}`, equation, { unit: 'N', key: `basic.r${id}` }).name;
  });
  const [T, M, [la, lb]] = [`T_${letter}`, `M_${letter}`, spans];
  calc.step(`T${id}`, `${T} = ${sumOf(terms.map((one) => one.T))}`, 'N*m^2');
  const moment = springs
    ? `(${T} + 6 * phi_${springs} * ((${r1} - ${r2}) / ${la} + (${r3} - ${r2}) / ${lb})) / D_${springs}`
    : `${T} / (2 * (${la} + ${lb}))`;
  calc.step(`M${id}`, `${M} = -(${moment})`, 'N*m');
  return [`${r1} + ${M} / ${la}`, `${r2} - ${M} / ${la} - ${M} / ${lb}`, `${r3} + ${M} / ${lb}`].map(
    (formula, index) => {
      const options = { unit: 'N', key: `basic.${letter}`, ...optionsOf(index + 1) };
      return calc.step(`${letter}${index + 1}`, `${letter}_${index + 1} = ${formula}`, options);
    },
  );
}
