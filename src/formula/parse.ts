// The grammar is small, and general parsers give neither the place of each node nor -x^2 as -(x^2).
import { required } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { suggest } from '../base/nearest.js';
import { FUNCTIONS } from './functions.js';
import { NAME, tokenise, type Token } from './tokens.js';
import { FormulaError, isCondition } from './tree.js';
import type { Condition, Expression, Formula, Operator, Relation, Tree } from './tree.js';

const RELATIONS = ['<', '<=', '>', '>=', '==', '!='];

class Parser {
  readonly names: string[] = [];
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: Token[]) {}

  whole(): Tree {
    const tree = this.either();
    if (this.next.text !== '') throw this.unexpected('an operator such as "*"');
    return tree;
  }

  private get next(): Token {
    return required(this.tokens[this.position], 'a token');
  }

  private take(...texts: string[]): Token | undefined {
    return texts.includes(this.next.text) ? this.tokens[this.position++] : undefined;
  }

  private unexpected(expected: string): FormulaError {
    const { text, at, isName } = this.next;
    const afterNumber = this.tokens[this.position - 1]?.quantity !== undefined;
    let mend = '';
    if (afterNumber && isName) mend = ' A unit goes in square brackets, as in 50[mm].';
    if (afterNumber && text === ',') mend = ' Numbers in a formula take a decimal point.';
    return new FormulaError(`Expected ${expected}, but ${text ? `found "${text}"` : 'the formula ends'}.${mend}`, at);
  }

  private close(): void {
    if (!this.take(')')) throw this.unexpected('")"');
  }

  private either(): Tree {
    let left = this.both();
    for (let sign; (sign = this.take('||'));)
      left = { type: 'or', at: sign.at, left: asCondition(left), right: asCondition(this.both()) };
    return left;
  }

  private both(): Tree {
    let left = this.comparison();
    for (let sign; (sign = this.take('&&'));)
      left = { type: 'and', at: sign.at, left: asCondition(left), right: asCondition(this.comparison()) };
    return left;
  }

  private comparison(): Tree {
    let operand = this.sum();
    let chain: Condition | undefined;
    for (let sign; (sign = this.take(...RELATIONS));) {
      const [left, right] = [asExpression(operand), asExpression(this.sum())];
      const link: Condition = { type: 'compare', at: sign.at, relation: sign.text as Relation, left, right };
      chain = chain ? { type: 'and', at: sign.at, left: chain, right: link } : link;
      operand = right;
    }
    return chain ?? operand;
  }

  private sum(): Tree {
    let left = this.product();
    for (let sign; (sign = this.take('+', '-'));) left = binary(sign, left, this.product());
    return left;
  }

  private product(): Tree {
    let left = this.signed();
    for (let sign; (sign = this.take('*', '/'));) left = binary(sign, left, this.signed());
    return left;
  }

  private signed(): Tree {
    if (++this.depth > LIMITS.formulaDepth)
      throw new FormulaError(`The formula is nested over ${LIMITS.formulaDepth} deep. Split it into steps.`, 0);
    const sign = this.take('-', '+');
    const tree = sign ? this.signed() : this.power();
    this.depth--;
    if (sign?.text !== '-') return tree;
    // -20[°C] is one temperature, not the negative of 293.15 K.
    if (tree.type === 'literal' && tree.quantity.unit.offset) {
      const { numeral, unit } = tree.quantity;
      const negative = String(-Number(numeral));
      return { ...tree, at: sign.at, quantity: { numeral: negative, unit, si: unit.offset + Number(negative) } };
    }
    return { type: 'negate', at: sign.at, operand: asExpression(tree) };
  }

  private power(): Tree {
    const base = this.primary();
    const sign = this.take('^');
    return sign ? binary(sign, base, this.signed()) : base;
  }

  private primary(): Tree {
    if (this.take('(')) {
      const inner = this.either();
      this.close();
      return inner;
    }
    const { text, at, quantity, isName } = this.next;
    if (!quantity && !isName) throw this.unexpected('a number, a name or "("');
    this.position++;
    if (quantity) return { type: 'literal', at, quantity };
    if (this.take('(')) return this.call(text, at);
    if (text === 'pi') return { type: 'pi', at };
    if (isReserved(text)) throw new FormulaError(`"${text}" is a function. Write ${text}(…).`, at);
    if (!this.names.includes(text)) this.names.push(text);
    return { type: 'name', at, name: text, slot: this.names.indexOf(text) };
  }

  private call(name: string, at: number): Expression {
    const args = [this.either()];
    while (this.take(',', ';')) args.push(this.either());
    this.close();
    if (name === 'if') {
      const [condition, then, otherwise] = args;
      if (!condition || !then || !otherwise || args.length > 3)
        throw new FormulaError('"if" takes a condition and two values, as in if(a < b, x, y).', at);
      const branches = { then: asExpression(then), otherwise: asExpression(otherwise) };
      return { type: 'if', at, condition: asCondition(condition), ...branches };
    }
    const known = FUNCTIONS.get(name);
    if (!known) {
      const mend = name === 'log' ? ' Write ln or log10.' : suggest(name, FUNCTIONS.keys());
      throw new FormulaError(`"${name}" is not a function.${mend || ' To multiply, write "*".'}`, at);
    }
    if (known.arity !== 'any' && args.length !== known.arity)
      throw new FormulaError(`"${name}" takes ${known.arity === 1 ? 'one argument' : 'two arguments'}.`, at);
    return { type: 'call', at, name, args: args.map(asExpression) };
  }
}

function binary(sign: Token, left: Tree, right: Tree): Expression {
  const operator = sign.text as Operator;
  return { type: 'binary', at: sign.at, operator, left: asExpression(left), right: asExpression(right) };
}

function asExpression(tree: Tree): Expression {
  if (isCondition(tree)) throw new FormulaError('Expected a value, not a comparison. Use if(a < b, x, y).', tree.at);
  return tree;
}

function asCondition(tree: Tree): Condition {
  if (!isCondition(tree)) throw new FormulaError('Expected a comparison, such as a <= b.', tree.at);
  return tree;
}

// "sum" is too natural a name to take from users, and its bracket tells the call from the name.
function isReserved(name: string): boolean {
  return name === 'pi' || name === 'π' || name === 'if' || (FUNCTIONS.has(name) && name !== 'sum');
}

/** Whether a value may be called so in formulas. */
export function isFreeName(name: string): boolean {
  return NAME.test(name) && !isReserved(name);
}

const parsed = new Map<string, Formula<Tree>>();
const MOST_KEPT = 20_000;

function parse(text: string): Formula<Tree> {
  let formula = parsed.get(text);
  if (!formula) {
    const parser = new Parser(tokenise(text));
    formula = { text, tree: parser.whole(), names: parser.names };
    if (parsed.size >= MOST_KEPT) parsed.clear();
    parsed.set(text, formula);
  }
  return formula;
}

export function parseExpression(text: string): Formula {
  const formula = parse(text);
  asExpression(formula.tree);
  return formula as Formula;
}

/** Reads a comparison, or several joined by `&&` and `||`. A single `=` is read as `==`. */
export function parseCondition(text: string): Formula<Condition> {
  const formula = parse(text);
  asCondition(formula.tree);
  return formula as Formula<Condition>;
}
