import { isList } from '../../calc/bind.js';
import type { Interval } from '../../calc/options.js';
import { dependenciesOf, type FormulaStep, type Value } from '../../calc/trace.js';
import { symbolOf } from '../../formula/symbol.js';
import type { Formula, Tree } from '../../formula/tree.js';
import { describeUnit, parseUnit } from '../../units/unit.js';
import { fault, type Place } from './worksheet.js';

/** Where the variable of a root or plot is an earlier value, the steps from it to the formula move with it. */
export function stepsAgain(
  place: Place,
  variable: string,
  unit: string,
  { names }: Formula<Tree>,
): Pick<Interval, 'where' | 'symbols'> {
  const { calc, sheet } = place;
  const varied = calc.find(variable);
  if (!varied || isList(varied)) return {};
  const [own, running] = [parseUnit(varied.unit), parseUnit(unit)];
  if (own.dimension !== running.dimension || (own.rate && running.rate && own.rate !== running.rate))
    throw fault(
      place,
      'for',
      `"${variable}" is ${describeUnit(own)}, but here it would be ${describeUnit(running)}. Mend the interval, or give the variable a new name.`,
    );
  sheet.spend(calc.ledger.trace.values.length);
  const moved = new Set([varied.id]);
  const steps: FormulaStep[] = [];
  for (const value of calc.ledger.ancestry(names.map((name) => calc.get(name).id))) {
    if (!dependenciesOf(value).some((id) => moved.has(id))) continue;
    if (!isPlainFormula(place, value))
      throw fault(
        place,
        'for',
        `"${value.id}" depends on "${variable}", but a root, a look-up or a step over rows cannot move with it. Write the formula out with a new variable.`,
      );
    moved.add(value.id);
    steps.push(value);
  }
  const symbols = [varied, ...steps].flatMap(({ name, symbol }) => (symbol === symbolOf(name) ? [] : [[name, symbol]]));
  return {
    where: steps.length ? steps.map(({ name, formula }) => `${name} = ${formula}`) : undefined,
    symbols: symbols.length ? Object.fromEntries(symbols) : undefined,
  };
}

/** Its own name and each name in it mean here what they meant where it stands. */
function isPlainFormula({ calc }: Place, value: Value): value is FormulaStep {
  if (value.kind !== 'formula' || calc.find(value.name) !== value) return false;
  return Object.entries(value.operands).every(
    ([name, id]) => typeof id === 'string' && calc.find(name) === calc.ledger.get(id),
  );
}
