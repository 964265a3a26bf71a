/** Symmetric matrices whose elements are steps, and their eigenproblems. */
import { symbolOf } from '../formula/symbol.js';
import { FormulaError } from '../formula/tree.js';
import { combine, type Dimension } from '../units/dimension.js';
import { parseUnit } from '../units/unit.js';
import type { Calc } from './calc.js';
import { componentOf, elementName, modeOf } from './kinds/eigen.js';
import type { Ledger } from './ledger.js';
import type { Elements, ModesOptions, StepOptions } from './options.js';
import type { EigenvalueStep, ShapeStep, Value } from './trace.js';

/** Whole rows. An element that is 0 by its nature is absent. */
export type Matrix = readonly (readonly (Value | undefined)[])[];

export interface Mode {
  eigenvalue: EigenvalueStep;
  /** Empty unless asked for. */
  shape: ShapeStep[];
}

const FORMULA = 'det(K - lambda * M) = 0';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const subscript = (row: number, column: number): string =>
  [row, column].join(Math.max(row, column) > 9 ? '\\text{,}' : '');

function square(size: number, at: (row: number, column: number) => Value | undefined): Matrix {
  return upTo(size).map((row) => upTo(size).map((column) => at(Math.min(row, column), Math.max(row, column))));
}

/** The matrix that was recorded under an id. It is empty if there is none. */
export function matrixIn(ledger: Ledger, id: string): Matrix {
  let size = 0;
  while (ledger.find(`${id}.${size + 1}.${size + 1}`)) size++;
  return square(size, (row, column) => ledger.find(`${id}.${row}.${column}`));
}

export function addMatrix(calc: Calc, name: string, elements: Elements, common: StepOptions): Matrix {
  const steps = new Map<string, Value>();
  const places = Object.entries(elements).map(([place, given]) => {
    const [row = 0, column = 0] = place.split(',').map(Number);
    return { row, column, ...(typeof given === 'string' ? { formula: given } : given) };
  });
  const size = places.filter(({ row, column }) => row === column).length;
  for (const { row, column, formula, ...own } of places.sort((a, b) => a.row - b.row || a.column - b.column)) {
    if (!(row >= 1 && row <= column && column <= size))
      throw new Error(`${name}(${row},${column}) is not on or above a diagonal of ${size} elements.`);
    const options = { key: name, symbol: `${symbolOf(name)}_{${subscript(row, column)}}`, ...common, ...own };
    const equation = `${elementName(name, row, column)} = ${formula}`;
    steps.set(`${row},${column}`, calc.step(`${name}.${row}.${column}`, equation, options));
  }
  return square(size, (row, column) => steps.get(`${row},${column}`));
}

export function addModes(calc: Calc, stiffness: Matrix, mass: Matrix, { shapes }: ModesOptions): Mode[] {
  const size = stiffness.length;
  const elements = Object.entries({ K: stiffness, M: mass }).flatMap(([name, rows]) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell && column >= row ? [[elementName(name, row + 1, column + 1), cell.id]] : [],
      ),
    ),
  );
  const operands = Object.fromEntries(elements) as Record<string, string>;
  return upTo(size).map((mode) => {
    const about = { name: `lambda_${mode}`, formula: FORMULA };
    const eigenvalue = calc.record<EigenvalueStep>(
      `lambda${mode}`,
      about,
      { key: 'lambda', unit: '1/s^2' },
      ({ fit, operands: used }) => {
        // So that a failure can name the inputs behind the matrices.
        Object.assign(used, operands);
        fit({ dimension: dimensionOfRoots(stiffness, mass, shapes), pi: 0 }, '1/s^2');
        const { eigenvalue: si } = modeOf({ size, mode, operands }, calc.ledger.get);
        return { kind: 'eigenvalue', si, size, mode, operands };
      },
    );
    const shape = upTo(shapes ? size : 0).map((component) => {
      const own = { component, operands: { lambda: eigenvalue.id } };
      const named = { name: `q_${component}_${mode}`, symbol: `q_{\\text{${component},${mode}}}`, formula: FORMULA };
      return calc.record<ShapeStep>(`mode${mode}.q${component}`, named, { key: 'q' }, () => ({
        kind: 'shape',
        si: componentOf(own, calc.ledger.get),
        ...own,
      }));
    });
    return { eigenvalue, shape };
  });
}

/** Coordinates may differ in kind, as a shift and an angle do, but every term of an energy must be of one dimension. */
function dimensionOfRoots(stiffness: Matrix, mass: Matrix, mustBeAlike?: boolean): Dimension {
  const of = (value?: Value): Dimension => parseUnit(value?.unit ?? '').dimension;
  if (mass.length !== stiffness.length) throw new FormulaError('The two matrices are not of one size.', 0);
  const ratios = new Set(stiffness.map((row, index) => combine(of(row[index]), of(mass[index]?.[index]), -1)));
  const fits = (matrix: Matrix): boolean =>
    matrix.every((cells, row) =>
      cells.every(
        (cell, column) =>
          !cell || combine(of(cell), of(cell)) === combine(of(cells[row]), of(matrix[column]?.[column])),
      ),
    );
  const [ratio] = ratios;
  if (!ratio || ratios.size > 1 || !fits(stiffness) || !fits(mass))
    throw new FormulaError('The units of the elements do not fit together.', 0);
  if (mustBeAlike && new Set(mass.map((row, index) => of(row[index]))).size > 1)
    throw new FormulaError('Mode shapes need coordinates of one dimension. Multiply each angle by a length.', 0);
  return ratio;
}
