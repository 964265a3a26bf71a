import { isFlipped } from '../../audit/diff/compare.js';
import { compare } from '../../audit/diff/diff.js';
import { outsideItems } from '../../audit/diff/pairs.js';
import type { NamedFile } from '../../audit/open.js';
import { verify } from '../../audit/verify/verify.js';
import { InputError } from '../../base/errors.js';
import { checkRow, inputRow, stepRow, summary } from '../../commands/diff.js';
import { factsOf } from '../../commands/verify.js';
import type { Input } from '../../input/input.js';
import type { MethodOptions } from '../../methods/index.js';
import type { Inspection } from '../protocol.js';

const MOST_ROWS = 200;

/** What `verify` and `diff` say of a report and the open input, in their own words. */
export async function inspect(
  report: NamedFile,
  open: (() => Input) | null,
  options: MethodOptions,
): Promise<Inspection> {
  const verified = await verify(report, options);
  if (!verified.consistent) return { mismatch: verified.mismatch.message, facts: [] };
  const facts = Object.entries(factsOf(verified)).filter(([, text]) => text);
  try {
    return { facts, comparison: open ? await comparisonOf(report, open(), options) : undefined };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      facts,
      comparison: { summary: ['The open input has problems. Mend them, and drop the report again.'], tables: [] },
    };
  }
}

async function comparisonOf(
  report: NamedFile,
  input: Input,
  options: MethodOptions,
): Promise<Inspection['comparison']> {
  const { comparison, result } = await compare(report, input, options);
  const { inputs, items, checks, steps } = comparison;
  const { old, new: now } = result.method;
  if (old.id !== now.id)
    return { summary: [`The report is of the method ${old.id}, and the input of ${now.id}.`], tables: [] };
  const whole = (change: keyof typeof items): string[][] => items[change].map((path) => [path, '', '', change]);
  const tables = Object.entries({
    Input: [...outsideItems(inputs, items).map(inputRow), ...whole('added'), ...whole('removed')],
    'Check whose verdict flips': checks.filter(isFlipped).map(checkRow),
    Check: checks.filter((check) => !isFlipped(check)).map(checkRow),
    Result: steps.map(stepRow),
  });
  return {
    summary: [
      result.different ? summary(result) : 'The calculations do not differ.',
      ...(result.document.length ? [`The document’s details differ in: ${result.document.join(', ')}.`] : []),
    ],
    tables: tables
      .filter(([, rows]) => rows.length)
      .map(([title, rows]) => ({
        title,
        rows: rows.slice(0, MOST_ROWS).map((row) => row.slice(0, 4)),
        count: rows.length,
      })),
  };
}
