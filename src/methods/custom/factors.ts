import type { Calc } from '../../calc/calc.js';
import type { Tree } from '../../formula/tree.js';
import { parseUnit, type Unit } from '../../units/unit.js';

export interface Factor {
  node: Tree;
  /** 1 above the fraction bar, and -1 below it. */
  power: number;
  /** Known for a name or a number only. */
  unit?: Unit;
}

export function unitOf(calc: Calc, node: Tree): Unit | undefined {
  if (node.type === 'literal') return node.quantity.unit;
  const [value] = node.type === 'name' ? [calc.find(node.name)].flat() : [];
  return value && parseUnit(value.unit);
}

/** A formula as one product, however its quotients are nested. */
export function factorsOf(calc: Calc, node: Tree, power = 1): Factor[] {
  if (node.type !== 'binary' || !'*/'.includes(node.operator)) return [{ node, power, unit: unitOf(calc, node) }];
  return [...factorsOf(calc, node.left, power), ...factorsOf(calc, node.right, node.operator === '/' ? -power : power)];
}
