import type { Value } from '../../calc/trace.js';
import { plainTex } from '../../formula/symbol.js';
import type { Phrase } from '../../language/language.js';
import type { Cell, Table } from '../../methods/report.js';
import type { View } from '../../methods/view.js';

interface Meaning {
  value: Value;
  phrase: Phrase;
  /** The symbol as plain text, from its first letter on. */
  letters: string;
}

const isGreek = ({ letters }: Meaning): boolean => /^\p{Script=Greek}/u.test(letters);
const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Each symbol once for each of its meanings: Latin, then Greek. */
export function symbolsTable(view: View): Table {
  const { values } = view.ledger.trace;
  const meanings = new Map<string, Meaning>();
  const seen = new Set<string>();
  for (const one of values) {
    const value = asListed(view, one);
    const kind = `${value.symbol} ${value.method} ${value.key}`;
    if ((seen.has(kind) && !value.label) || restatesInput(view, value)) continue;
    seen.add(kind);
    const phrase = view.language.meaning(value);
    const letters = plainTex(value.symbol.replace(/\\d*(dot|bar|hat)\b/g, '')).replace(/^\P{L}+/u, '');
    const key = JSON.stringify([value.symbol, phrase]);
    if (phrase && !meanings.has(key)) meanings.set(key, { value, phrase, letters });
  }
  const sorted = [...meanings.values()].sort(
    (a, b) =>
      compare(a.letters.charAt(0).toLowerCase(), b.letters.charAt(0).toLowerCase()) ||
      compare(b.letters.charAt(0), a.letters.charAt(0)) ||
      compare(a.letters.toLowerCase(), b.letters.toLowerCase()),
  );
  const section = (name: string, some: Meaning[]): Table['rows'] => [
    ...(some.length && some.length < sorted.length ? [{ heading: view.text(`words.${name}`) }] : []),
    ...some.map(({ value, phrase }): Cell[] => [{ tex: value.symbol }, { unit: value.unit }, phrase]),
  ];
  return {
    columns: ['symbol', 'unit', 'meaning'].map((name) => ({ title: view.text(`column.${name}`) })),
    rows: [
      ...section(
        'latin',
        sorted.filter((one) => !isGreek(one)),
      ),
      ...section('greek', sorted.filter(isGreek)),
    ],
  };
}

function restatesInput(view: View, value: Value): boolean {
  if (value.kind !== 'formula') return false;
  const id = Object.hasOwn(value.operands, value.formula) ? value.operands[value.formula] : undefined;
  return typeof id === 'string' && view.ledger.get(id).symbol === value.symbol;
}

/** Symbols that differ only in a running index are listed once, as the section `symbols` of the texts spells them. */
function asListed({ language }: View, value: Value): Value {
  const symbol = language.textsOf(value.method).find(`symbols.${value.key}`);
  return symbol === undefined ? value : { ...value, symbol };
}
