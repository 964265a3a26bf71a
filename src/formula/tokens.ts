import { LIMITS } from '../base/limits.js';
import { parseQuantity, type Quantity } from '../units/quantity.js';
import { UnitError } from '../units/unit.js';
import { FormulaError } from './tree.js';

export interface Token {
  text: string;
  at: number;
  quantity?: Quantity;
  isName?: boolean;
}

export const NAME = /^\p{L}[\p{L}\d_]*$/u;

const TOKEN =
  /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?:\s*\[([^[\]]*)\])?|(\p{L}[\p{L}\d_]*)|(<=|>=|==|!=|&&|\|\||\*\*|\S))/uy;
const SPELLINGS = new Map(
  Object.entries({ '−': '-', '·': '*', '⋅': '*', '×': '*', '**': '^', '≤': '<=', '≥': '>=', '≠': '!=', '=': '==' }),
);

/** The tokens of a formula, ending with an empty one. */
export function tokenise(text: string): Token[] {
  if (text.length > LIMITS.formulaLength)
    throw new FormulaError(`The formula is longer than ${LIMITS.formulaLength} characters. Split it into steps.`, 0);
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [whole, number, unit = '', name, sign = ''] = match;
    const at = TOKEN.lastIndex - whole.trimStart().length;
    if (number) tokens.push({ text: whole.trim(), at, quantity: literal(`${number} ${unit}`, at) });
    else if (name) tokens.push({ text: name === 'π' ? 'pi' : name, at, isName: true });
    else tokens.push({ text: SPELLINGS.get(sign) ?? sign, at });
  }
  return [...tokens, { text: '', at: text.length }];
}

function literal(text: string, at: number): Quantity {
  try {
    return parseQuantity(text, '.');
  } catch (error) {
    throw error instanceof UnitError ? new FormulaError(error.message, at) : error;
  }
}
