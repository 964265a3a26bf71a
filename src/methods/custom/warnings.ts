import type { Calc } from '../../calc/calc.js';
import type { Trace } from '../../calc/trace.js';

/** `x1` and `x_1` are two values, but a reader would see one symbol. Columns of tables are names apart. */
export function warnOfSymbols(calc: Calc): void {
  const owners = new Map<string, string>();
  for (const { id, name, symbol } of calc.ledger.trace.values) {
    if (id !== name) continue;
    const first = owners.get(symbol);
    if (first) calc.warn('same-symbol', { first, second: id });
    else owners.set(symbol, id);
  }
}

/** A repeated step would give the same warning for each row. */
export function dropRepeatedWarnings(trace: Trace): void {
  trace.warnings = [...new Map(trace.warnings.map((warning) => [JSON.stringify(warning), warning])).values()];
}
