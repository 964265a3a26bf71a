import { explain, type Explanation } from '../audit/explain.js';
import { ifWorded } from '../audit/wording.js';
import { required } from '../base/errors.js';
import { STATUS, type Status } from '../base/status.js';
import { isList, recorded, type ValueSource } from '../calc/bind.js';
import { sideNumerals } from '../calc/sides.js';
import { dependenciesOf, type Check, type Decision, type OperandIds, type Step, type Value } from '../calc/trace.js';
import { tokenise } from '../formula/tokens.js';
import { Language, plainPhrase, type Phrase } from '../language/language.js';
import { Templates } from '../language/templates.js';
import { templatesFor } from '../methods/index.js';
import { textTable } from './columns.js';
import { inputOf, methodsOf, type InputFlags } from './flags.js';
import { plainQuantity, plainValue } from './plain.js';
import { print, printJson, tellNotices } from './terminal.js';

/** More than a report prints, so that a line can be checked on a calculator. */
const PRECISION = { digits: 6 };

export async function run(path: string, id: string, flags: InputFlags & { json?: boolean }): Promise<Status> {
  const options = await methodsOf(flags);
  const { notices, ...explanation } = await explain(flags.set ? inputOf(path, flags) : path, id, options);
  tellNotices(notices);
  const outside = options.methods?.find((method) => method.id === explanation.method.id);
  const english = new Language(outside ? templatesFor(outside) : new Templates(), 'en', explanation.method.id);
  if (flags.json) printJson(explanation);
  else print(explanationText(explanation, english));
  return STATUS.done;
}

function explanationText({ check, decision, steps, inputs }: Omit<Explanation, 'notices'>, english: Language): string {
  const values = new Map<string, Value>([...steps, ...inputs].map((value) => [value.id, value]));
  const valueOf: ValueSource = (id) => required(values.get(id), id);
  const words = (phrase: () => Phrase | undefined): string => {
    const found = ifWorded(phrase);
    return found ? plainPhrase(found) : '';
  };
  const block = (entry: Step | Check | Decision, meaning: string, lines: string[]): string => {
    const from = dependenciesOf(entry).join(', ');
    const source = 'source' in entry && `source: ${entry.source}`;
    return [meaning ? `${entry.id}: ${meaning}` : entry.id, ...lines, from && `from: ${from}`, source]
      .filter(Boolean)
      .join('\n    ');
  };
  const inNumbers = (one: Check | Decision): string[] => [one.formula, substituted(one.formula, one.operands, valueOf)];
  const rows = inputs.map((one) => [
    one.path,
    one.name,
    plainValue(one),
    one.defaulted ? 'yes' : '',
    words(() => english.meaning(one)),
  ]);
  const titles = ['Input', 'Name', 'Value', 'Default', 'Meaning'].map((title) => ({ title }));
  return [
    check &&
      block(
        check,
        words(() => english.checkName(check)),
        [...inNumbers(check), outcomeOf(check, english)],
      ),
    decision && block(decision, '', [...inNumbers(decision), `The condition is ${decision.holds}.`]),
    ...steps.map((step) =>
      block(
        step,
        words(() => english.meaning(step)),
        linesOf(step, valueOf),
      ),
    ),
    rows.length && textTable(titles, rows),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function outcomeOf(check: Check, english: Language): string {
  const { demand, capacity } = sideNumerals(check, PRECISION.digits);
  const sides = `${plainQuantity(demand, check.unit)} / ${plainQuantity(capacity, check.unit)}`;
  return `utilisation = ${sides} = ${english.utilisation(check)}: the check ${check.pass ? 'holds' : 'FAILS'}`;
}

function linesOf(step: Step, valueOf: ValueSource): string[] {
  const numbers = (formula: string): string => substituted(formula, step.operands, valueOf);
  const chain = (...sides: string[]): string[] =>
    [...new Set([...sides, plainValue(step, PRECISION)])].map(
      (side, index) => `${index ? ' '.repeat(step.name.length) : step.name} = ${side}`,
    );
  switch (step.kind) {
    case 'formula':
      return chain(step.formula, numbers(step.formula));
    case 'root':
    case 'peak': {
      const { variable, formula, between, where = [] } = step;
      const task =
        step.kind === 'root' ? `the ${variable} at which` : `the greatest of ${step.intervals + 1} points of`;
      const interval = `for ${variable} from ${between.map(numbers).join(' to ')}`;
      return [
        ...chain(`${task} ${formula}`, `${task} ${numbers(formula)}`),
        interval,
        ...where.map((one) => `with ${numbers(one)}`),
      ];
    }
    case 'lookup':
      return step.match === 'entry'
        ? chain(`the table's row "${step.by}"`)
        : chain(...[step.by, numbers(step.by)].map((by) => `the table's value (${step.match}) at ${by}`));
    case 'eigenvalue':
      return chain(`root ${step.mode} of ${step.size}, in ascending order, of det(K - λ M) = 0`);
    case 'shape':
      return chain(`component ${step.component} of the eigenvector, whose largest is 1`);
  }
}

/** A formula with numbers in place of its operands, in brackets wherever they could be misread. */
function substituted(formula: string, operands: OperandIds, valueOf: ValueSource): string {
  const resolve = recorded(operands, valueOf);
  const tokens = tokenise(formula);
  const parts = tokens.map(({ text, at, isName }, index) => {
    const written = formula.slice(at, tokens[index + 1]?.at);
    const found = isName ? resolve(text) : undefined;
    if (!found) return written;
    const rest = written.slice(text.length);
    if (isList(found)) return `[${found.map((item) => plainValue(item, PRECISION)).join(', ')}]${rest}`;
    const shown = plainValue(found, PRECISION);
    const beside = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const isOpen =
      found.si < 0 ||
      shown.startsWith('−') ||
      (beside.includes('^') && /[^\d.]/.test(shown)) ||
      (beside.includes('/') && /\/|·10/.test(shown));
    return (isOpen ? `(${shown})` : shown) + rest;
  });
  return parts.join('').trim();
}
