/** Chooses what the chapter prints, so that it stays a few pages long however much has changed. */
import type { Check, InputValue, Setting, Step } from '../../calc/trace.js';
import { isWording } from '../diff/causes.js';
import { isFlipped, percentOf, type Caused, type Comparison } from '../diff/compare.js';
import { isQuantity } from '../diff/difference.js';
import { changeOf, latest, outsideItems, type Pair } from '../diff/pairs.js';
import type { Audit } from '../format.js';

const MOST = { inputs: 100, flipped: 100, checks: 12, results: 36 };

export interface Rows<Row> {
  rows: Row[];
  leftOut: number;
}

/** An input, or a whole list item that came or went. */
export type InputRow = Pair<InputValue | Setting> | { id: string; item: 'added' | 'removed' };

/** One result, or the most changed among `alike` results of one quantity. */
export type ResultRow = Caused<Step> & { alike: number };

export interface Changes extends ReturnType<typeof select> {
  earlier: Audit;
  different: boolean;
  comparison: Comparison;
}

export function select(comparison: Comparison): {
  inputs: Rows<InputRow>;
  checks: Rows<Caused<Check>>;
  results: Rows<ResultRow> & { grouped: boolean };
} {
  return { inputs: inputRows(comparison), checks: checkRows(comparison), results: resultRows(comparison) };
}

function inputRows({ inputs, items }: Comparison): Rows<InputRow> {
  const single = outsideItems(inputs, items);
  const isWords = (pair: Pair<InputValue | Setting>): boolean =>
    !isQuantity(latest(pair)) && isWording(latest(pair).key);
  const all: InputRow[] = [
    ...single.filter((pair) => !isWords(pair)),
    ...items.added.map((id) => ({ id, item: 'added' as const })),
    ...items.removed.map((id) => ({ id, item: 'removed' as const })),
    ...single.filter(isWords),
  ];
  return { rows: all.slice(0, MOST.inputs), leftOut: Math.max(0, all.length - MOST.inputs) };
}

/** Flipped verdicts, then failing checks that came or went, then the highest utilisations. */
function checkRows({ checks }: Comparison): Rows<Caused<Check>> {
  const highestFirst = checks.toSorted((first, second) => latest(second).utilisation - latest(first).utilisation);
  const isNews = (pair: Pair<Check>): boolean => changeOf(pair) !== 'changed' && !latest(pair).pass;
  const news = [...highestFirst.filter(isFlipped), ...highestFirst.filter(isNews)].slice(0, MOST.flipped);
  const others = highestFirst.filter((pair) => !isFlipped(pair) && !isNews(pair)).slice(0, MOST.checks);
  return { rows: [...news, ...others], leftOut: checks.length - news.length - others.length };
}

/** A change with no per cent, as from 0, counts as the largest. */
const sizeOf = (pair: Pair<Step>): number => Math.abs(percentOf(pair) ?? Number.MAX_VALUE);

function resultRows({ steps }: Comparison): Rows<ResultRow> & { grouped: boolean } {
  const changed = steps.filter((pair) => changeOf(pair) === 'changed');
  const groups = new Map<string, ResultRow>();
  for (const pair of changed) {
    const { subjects, method, key, name } = latest(pair);
    const group = subjects && changed.length > MOST.results ? JSON.stringify([method, key, name]) : pair.id;
    const earlier = groups.get(group);
    groups.set(group, { ...(earlier && !isAhead(pair, earlier) ? earlier : pair), alike: (earlier?.alike ?? 0) + 1 });
  }
  const all = [...groups.values()];
  const largest = new Set(all.toSorted((first, second) => sizeOf(second) - sizeOf(first)).slice(0, MOST.results));
  const rows = all.filter((row) => largest.has(row));
  const leftOut = changed.length - rows.reduce((sum, { alike }) => sum + alike, 0);
  return { rows, leftOut, grouped: rows.some(({ alike }) => alike > 1) };
}

/** Of changes that are alike but for float noise, that of the larger value. */
function isAhead(pair: Pair<Step>, other: Pair<Step>): boolean {
  const lead = sizeOf(pair) / sizeOf(other) - 1;
  return Math.abs(lead) > 1e-6 ? lead > 0 : Math.abs(latest(pair).si) > Math.abs(latest(other).si) * (1 + 1e-9);
}
