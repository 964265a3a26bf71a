import { isFreeName } from '../formula/parse.js';
import { symbolOf } from '../formula/symbol.js';

export interface Equation {
  name: string;
  symbol: string;
  formula: string;
}

const known = new Map<string, Equation>();

/** Splits `P_1 = c * G` into the name that it defines and its formula. */
export function splitEquation(text: string): Equation {
  let equation = known.get(text);
  if (!equation) {
    const [, name = '', formula = ''] = /^\s*([^\s=]+)\s*=\s*(.*)$/s.exec(text) ?? [];
    if (!isFreeName(name)) throw new Error(`"${text}" must have the form "name = formula".`);
    if (known.size > 20_000) known.clear();
    known.set(text, (equation = { name, symbol: symbolOf(name), formula }));
  }
  return equation;
}
