import { add, functionNamed } from './functions.js';
import { FormulaError, type Comparison, type Condition, type Expression, type Operator } from './tree.js';

/** The operands of a formula by slot, in coherent SI. */
export type Operands = readonly { readonly si: number }[];

/** The value in coherent SI. Anything that is not finite is an error at its place. */
export function evaluate(tree: Expression, operands: Operands): number {
  switch (tree.type) {
    case 'literal':
      return tree.quantity.si;
    case 'pi':
      return Math.PI;
    case 'name':
      return (operands[tree.slot] as Operands[number]).si;
    case 'negate':
      return 0 - evaluate(tree.operand, operands);
    case 'binary': {
      const left = evaluate(tree.left, operands);
      const right = evaluate(tree.right, operands);
      const value = apply(tree.operator, left, right);
      if (!Number.isFinite(value)) throw new FormulaError(whyNotFinite(tree.operator, left, right), tree.at);
      return value + 0;
    }
    case 'call': {
      const { value, domain = 'be smaller' } = functionNamed(tree.name);
      const only = tree.args.length === 1 ? tree.args[0] : undefined;
      const result = only ? value(evaluate(only, operands)) : value(...tree.args.map((arg) => evaluate(arg, operands)));
      if (!Number.isFinite(result))
        throw new FormulaError(`${tree.name}(…) has no finite value here: its argument must ${domain}.`, tree.at);
      return result + 0;
    }
    case 'if':
      return evaluate(holds(tree.condition, operands) ? tree.then : tree.otherwise, operands);
    case 'spread':
      return evaluate(tree.expanded, operands);
  }
}

function apply(operator: Operator, left: number, right: number): number {
  switch (operator) {
    case '+':
      return add(left, right);
    case '-':
      return add(left, -right);
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '^':
      return left ** right;
  }
}

function whyNotFinite(operator: Operator, left: number, right: number): string {
  if ((operator === '/' && right === 0) || (operator === '^' && left === 0)) return 'This is a division by zero.';
  if (operator === '^' && left < 0 && !Number.isInteger(right)) return 'A negative number has no fractional power.';
  return 'The result is too large to be finite.';
}

export function holds(condition: Condition, operands: Operands): boolean {
  switch (condition.type) {
    case 'and':
      return holds(condition.left, operands) && holds(condition.right, operands);
    case 'or':
      return holds(condition.left, operands) || holds(condition.right, operands);
    case 'compare':
      return compare(condition, evaluate(condition.left, operands), evaluate(condition.right, operands));
  }
}

/** Numbers that differ only by float noise are equal, so that a branch does not depend on an input's unit. */
export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.abs(a);
}

function compare({ relation }: Comparison, left: number, right: number): boolean {
  if (nearlyEqual(left, right)) return relation === '<=' || relation === '>=' || relation === '==';
  return relation === '!=' || (left < right ? relation.startsWith('<') : relation.startsWith('>'));
}
