/** A few lines of someone else's record could ask for years of work, so the work is reckoned before it is done. */
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { splitEquation } from '../../calc/equation.js';
import type { Check, Decision, OperandIds, Step, Value } from '../../calc/trace.js';
import { functionNamed } from '../../formula/functions.js';
import { parseCondition, parseExpression } from '../../formula/parse.js';
import { childrenOf, type Tree } from '../../formula/tree.js';

/** Two passes of bisection, at the most. */
const ROOT_EVALUATIONS = 420;
/** Reading and writing out a formula's term, against evaluating it once. */
const READING = 100;

/** In evaluations of one term of a formula. */
export function effortOfStep(step: Step, valueOf: (id: string) => Value): number {
  switch (step.kind) {
    case 'formula':
      return READING * termsIn(parseExpression(step.formula).tree, step.operands);
    case 'root':
    case 'peak': {
      const { between, where = [], formula, operands } = step;
      const others = [...between, ...where.map((equation) => splitEquation(equation).formula)].map(parseExpression);
      const all = [...others, step.kind === 'root' ? parseCondition(formula) : parseExpression(formula)];
      const terms = all.reduce((sum, { tree }) => sum + termsIn(tree, operands), 0);
      return terms * (READING + (step.kind === 'root' ? ROOT_EVALUATIONS : step.intervals));
    }
    case 'lookup':
      return READING * (step.match === 'entry' ? 1 : termsIn(parseExpression(step.by).tree, step.operands));
    case 'eigenvalue':
      return 20 * step.size ** 3 + READING * step.size ** 2;
    case 'shape': {
      const eigenvalue = valueOf(String(step.operands['lambda']));
      return eigenvalue.kind === 'eigenvalue' ? effortOfStep(eigenvalue, valueOf) : 0;
    }
  }
}

export function effortOfCondition({ formula, operands }: Check | Decision): number {
  return READING * termsIn(parseCondition(formula).tree, operands);
}

/** With every `sum`, `max` and `min` written out over the longest list in it. */
function termsIn(root: Tree, operands: OperandIds): number {
  const count = (tree: Tree): { terms: number; longest: number } => {
    const ids = tree.type === 'name' && Object.hasOwn(operands, tree.name) ? operands[tree.name] : undefined;
    const inner = childrenOf(tree).map(count);
    const terms = inner.reduce((sum, one) => sum + one.terms, 1);
    const longest = Math.max(Array.isArray(ids) ? ids.length : 1, ...inner.map((one) => one.longest));
    if (tree.type !== 'call' || functionNamed(tree.name).arity !== 'any') return { terms, longest };
    return { terms: terms * longest, longest: tree.args.length > 1 ? longest : 1 };
  };
  return count(root).terms;
}

export class Allowance {
  private spent = 0;

  constructor(private readonly file: string) {}

  spend(effort: number): void {
    this.spent += effort;
    if (this.spent > LIMITS.replayEffort)
      throw new InputError({ file: this.file, message: 'Replaying this record would take more work than the limit.' });
  }
}
