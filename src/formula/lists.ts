import { parseQuantity } from '../units/quantity.js';
import { functionNamed } from './functions.js';
import { FormulaError, isCondition, mapChildren, namesIn, type Expression, type Formula, type Tree } from './tree.js';

/** For each slot, the length of the list in it, or nothing for a single value. */
export type ListLengths = readonly (number | undefined)[];

const ZERO = parseQuantity('0');
const expansions = new WeakMap<Formula<Tree>, Map<string, Tree>>();

/**
 * Writes out `sum`, `max` and `min` over lists: `sum(F * y)` becomes `F1 * y1 + F2 * y2`. The items take new slots
 * after the formula's own, list by list. A sum of nothing is dropped from the sum that it stands in.
 */
export function expandLists<T extends Tree>(formula: Formula<T>, lengths: ListLengths): T {
  const known = expansions.get(formula) ?? new Map<string, Tree>();
  expansions.set(formula, known);
  const key = lengths.join();
  if (!known.has(key)) known.set(key, expand(formula.tree, lengths));
  return known.get(key) as T;
}

function expand(root: Tree, lengths: ListLengths): Tree {
  const firstSlot = (slot: number): number =>
    lengths.slice(0, slot).reduce<number>((total, length) => total + (length ?? 0), lengths.length);

  const item = (tree: Expression, index: number): Expression => {
    if (tree.type !== 'name') return mapChildren(tree, (child) => item(child, index));
    return lengths[tree.slot] === undefined ? tree : { ...tree, slot: firstSlot(tree.slot) + index };
  };

  const items = (arg: Expression): Expression[] => {
    const counts = new Set(namesIn(arg).flatMap(({ slot }) => lengths[slot] ?? []));
    if (counts.size > 1) throw new FormulaError('The lists in this term are not of one length.', arg.at);
    return Array.from({ length: [...counts][0] ?? 1 }, (_, index) => item(arg, index));
  };

  const visit = (tree: Expression): Expression => {
    if (tree.type === 'name' && lengths[tree.slot] !== undefined)
      throw new FormulaError(`"${tree.name}" is a list. Use it inside sum(…), max(…) or min(…).`, tree.at);
    const node = mapChildren(tree, isAggregate(tree) ? visitInner : visit);
    if (node.type === 'binary' && (node.operator === '+' || node.operator === '-')) {
      if (isEmptySum(node.right)) return node.left;
      if (isEmptySum(node.left) && node.operator === '+') return node.right;
    }
    if (node.type !== 'call' || !isAggregate(node)) return node;
    const args = node.args.flatMap(items);
    if (!args.length && node.name !== 'sum') throw new FormulaError(`${node.name}(…) of an empty list.`, node.at);
    return { type: 'spread', at: node.at, written: node, expanded: writtenOut(node, args) };
  };

  // Inside an aggregate a list may stand bare, unless an inner aggregate takes that list whole.
  const visitInner = (tree: Expression): Expression =>
    tree.type === 'call' && isAggregate(tree) && tree.args.length === 1 ? visit(tree) : mapChildren(tree, visitInner);

  const isAggregate = (tree: Expression): boolean =>
    tree.type === 'call' &&
    functionNamed(tree.name).arity === 'any' &&
    namesIn(tree).some(({ slot }) => lengths[slot] !== undefined);

  return isCondition(root) ? mapChildren(root, visit) : visit(root);
}

function writtenOut(call: Extract<Expression, { type: 'call' }>, args: Expression[]): Expression {
  const { at } = call;
  const [first = { type: 'literal', at, quantity: ZERO }, ...rest] = args;
  if (call.name !== 'sum') return rest.length ? { ...call, args } : first;
  return rest.reduce((left, right) => ({ type: 'binary', at, operator: '+', left, right }), first);
}

function isEmptySum(tree: Expression): boolean {
  return tree.type === 'spread' && tree.expanded.type === 'literal' && tree.expanded.quantity === ZERO;
}
