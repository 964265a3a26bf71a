/** Computes a record again from its own formula and operands, with no help from the method that made it. */
import { evaluate, holds } from '../formula/evaluate.js';
import { parseCondition, parseExpression } from '../formula/parse.js';
import { bind, recorded, type ValueSource } from './bind.js';
import { judge, parseCheck } from './kinds/check.js';
import { componentOf, modeOf } from './kinds/eigen.js';
import { lookUp } from './kinds/lookup.js';
import { parseEquality, rootOf } from './kinds/root.js';
import { peakOf, valueAt, vary } from './kinds/variation.js';
import type { Check, Curve, Decision, Step } from './trace.js';

export function replayStep(step: Step, valueOf: ValueSource): number {
  const resolve = recorded(step.operands, valueOf);
  switch (step.kind) {
    case 'formula': {
      const { tree, operands } = bind(parseExpression(step.formula), resolve);
      return evaluate(tree, operands);
    }
    case 'root':
      return rootOf(vary(step, parseEquality(step.formula), step.unit, resolve));
    case 'peak':
      return peakOf(vary(step, parseExpression(step.formula), step.variableUnit, resolve), step.intervals);
    case 'lookup':
      return lookUp(step, resolve).si;
    case 'eigenvalue':
      return modeOf(step, valueOf).eigenvalue;
    case 'shape':
      return componentOf(step, valueOf);
  }
}

export function replayCheck(check: Check, valueOf: ValueSource): ReturnType<typeof judge> {
  return judge(bind(parseCheck(check.formula), recorded(check.operands, valueOf)));
}

export function replayDecision(decision: Decision, valueOf: ValueSource): boolean {
  const { tree, operands } = bind(parseCondition(decision.formula), recorded(decision.operands, valueOf));
  return holds(tree, operands);
}

/** A curve as a function, in coherent SI. */
export function curveFunction(curve: Curve, valueOf: ValueSource): { from: number; to: number; at(x: number): number } {
  const varied = vary(curve, parseExpression(curve.formula), curve.variableUnit, recorded(curve.operands, valueOf));
  return { from: varied.from, to: varied.to, at: (x) => valueAt(varied, x) };
}
