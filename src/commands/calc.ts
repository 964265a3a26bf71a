import { statusOfVerdict, type Status } from '../base/status.js';
import { sideNumerals } from '../calc/sides.js';
import { governing, verdictOf, type Check, type Value } from '../calc/trace.js';
import { plainPhrase, type Language } from '../language/language.js';
import { calculate, type Calculation } from '../methods/calculate.js';
import { englishFor, resultsOf } from '../methods/results.js';
import { numeralText, PLAIN_STYLE, unitText } from '../units/format.js';
import { parseUnit } from '../units/unit.js';
import { textTable } from './columns.js';
import { inputOf, methodsOf, noticesOf, type InputFlags } from './flags.js';
import { print, printJson, tellNotices } from './terminal.js';

export async function run(path: string, flags: InputFlags & { json?: boolean }): Promise<Status> {
  const calculation = await calculate(inputOf(path, flags), await methodsOf(flags));
  tellNotices(noticesOf(calculation));
  if (flags.json) printJson(resultsOf(calculation));
  else print(resultsText(calculation));
  return statusOfVerdict(verdictOf(calculation.trace));
}

function resultsText(calculation: Calculation): string {
  const { trace, ledger } = calculation;
  const english = englishFor(calculation);
  const warnings = trace.warnings.map((one) => `Warning: ${plainPhrase(english.warning(one, ledger.get))}`);
  const table = trace.checks.length ? checksTable(trace.checks, english) : stepsTable(trace.values, english);
  return [table.trim(), warnings.join('\n'), verdictText(trace.checks, english)].filter(Boolean).join('\n\n');
}

function checksTable(checks: readonly Check[], english: Language): string {
  const rows = checks.map((check) => {
    const { demand, capacity } = sideNumerals(check, english.digits);
    return [
      plainPhrase(english.checkName(check)),
      numeralText(demand, PLAIN_STYLE),
      numeralText(capacity, PLAIN_STYLE),
      unitText(parseUnit(check.unit), english.style),
      english.utilisation(check),
      check.pass ? 'holds' : 'FAILS',
    ];
  });
  return textTable(
    [
      { title: 'Check' },
      { title: 'Demand', align: 'point' },
      { title: 'Capacity', align: 'point' },
      { title: 'Unit' },
      { title: 'Utilisation', align: 'point' },
      { title: 'Verdict' },
    ],
    rows,
  );
}

/** For a calculation that has results but no checks. */
function stepsTable(values: readonly Value[], english: Language): string {
  const rows = values
    .filter((value) => value.kind !== 'input')
    .map((step) => [
      step.id,
      numeralText(english.numeral(step), PLAIN_STYLE),
      unitText(parseUnit(step.unit), english.style),
    ]);
  return textTable([{ title: 'Step' }, { title: 'Value', align: 'point' }, { title: 'Unit' }], rows);
}

function verdictText(checks: readonly Check[], english: Language): string {
  const worst = governing(checks);
  if (!worst) return 'The calculation makes no checks.';
  const failed = checks.filter((check) => !check.pass).length;
  const verdict = failed
    ? `FAIL: ${failed} of ${checks.length} checks ${failed === 1 ? 'fails' : 'fail'}.`
    : `PASS: all ${checks.length} checks hold.`;
  return [
    checks.length > 1 ? verdict : failed ? 'FAIL: the check fails.' : 'PASS: the check holds.',
    `Highest utilisation: ${english.utilisation(worst)}, in ${worst.id}.`,
  ].join(' ');
}
