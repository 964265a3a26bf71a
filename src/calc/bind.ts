import { evaluate } from '../formula/evaluate.js';
import { expandLists } from '../formula/lists.js';
import { measure, measureCondition, type Measure } from '../formula/measure.js';
import { FormulaError, isCondition, namesIn, type Expression, type Formula, type Tree } from '../formula/tree.js';
import { parseUnit } from '../units/unit.js';
import type { OperandIds, Value } from './trace.js';

/** What a formula needs to know of an operand. */
export type Operand = Pick<Value, 'si' | 'unit' | 'symbol'> & Partial<Pick<Value, 'id'>>;
export type Binding<T = Operand> = T | readonly T[];
export type Resolver<T = Operand> = (name: string) => Binding<T> | undefined;
export type ValueSource = (id: string) => Value;

/** A formula with its names looked up and its lists written out. */
export interface Bound<T extends Tree, V = Operand> {
  tree: T;
  /** By slot. A list's own slot holds only its name; its items follow the formula's names. */
  operands: (V | ListName)[];
}

export interface ListName extends Operand {
  listName: string;
}

export class UnknownName extends FormulaError {
  constructor(
    readonly missing: string,
    at: number,
  ) {
    super(`"${missing}" is not defined.`, at);
  }
}

export const isList = <T>(binding: Binding<T> | undefined): binding is readonly T[] => Array.isArray(binding);

export function bind<T extends Tree, V extends Operand>(formula: Formula<T>, resolve: Resolver<V>): Bound<T, V> {
  const operands: (V | ListName)[] = [];
  let lists: (readonly V[] | undefined)[] | undefined;
  for (const name of formula.names) {
    const binding = resolve(name);
    if (!binding) throw new UnknownName(name, namesIn(formula.tree).find((use) => use.name === name)?.at ?? 0);
    if (isList(binding)) (lists ??= [])[operands.length] = binding;
    operands.push(isList(binding) ? { listName: name, si: 0, unit: '', symbol: '' } : binding);
  }
  if (!lists) return { tree: formula.tree, operands };
  const lengths = formula.names.map((_, slot) => lists[slot]?.length);
  for (const list of lists) for (const item of list ?? []) operands.push(item);
  return { tree: expandLists(formula, lengths), operands };
}

/** Looks names up as a stored record says. */
export function recorded(ids: OperandIds, valueOf: ValueSource): Resolver<Value> {
  return (name) => {
    const id = Object.hasOwn(ids, name) ? ids[name] : undefined;
    return typeof id === 'string' ? valueOf(id) : id?.map(valueOf);
  };
}

// A formula meets the same units again and again in repeated work and in sweeps.
const lastMeasured = new WeakMap<Tree, { units: string[]; result: Measure }>();

/** The dimension of an expression, or of the two sides of a comparison. */
export function measureBound({ tree, operands }: Bound<Tree>): Measure {
  const last = lastMeasured.get(tree);
  if (last?.units.every((unit, slot) => unit === operands[slot]?.unit)) return last.result;
  let dependsOnValues = false;
  const context = {
    unitAt: (slot: number) => parseUnit(operands[slot]?.unit ?? ''),
    exponent: (exponent: Expression) => {
      dependsOnValues ||= namesIn(exponent).length > 0;
      return evaluate(exponent, operands);
    },
  };
  const result = isCondition(tree) ? measureCondition(tree, context) : measure(tree, context);
  if (!dependsOnValues) lastMeasured.set(tree, { units: operands.map(({ unit }) => unit), result });
  return result;
}
