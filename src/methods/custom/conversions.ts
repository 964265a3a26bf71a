/** Handbooks and spreadsheets convert units by hand. Here that converts them twice, and no dimension shows it. */
import type { Calc } from '../../calc/calc.js';
import { functionNamed } from '../../formula/functions.js';
import { childrenOf, type Tree } from '../../formula/tree.js';
import { POWER, PURE } from '../../units/dimension.js';
import { parseUnit, type Unit } from '../../units/unit.js';
import { factorsOf, unitOf } from './factors.js';
import { withoutRow } from './rows.js';
import type { Place } from './worksheet.js';

interface Conversion {
  unit: Unit;
  factors: number[];
  /** The factors are too common to mean anything without π. */
  withPi?: true;
}

const TIME = parseUnit('s').dimension;
const CONVERSIONS: Conversion[] = [
  { unit: parseUnit('km/h'), factors: [3.6, 12.96, 25.92] },
  { unit: parseUnit('rpm'), factors: [60, 9.55, 9549, 9550] },
  { unit: parseUnit('deg'), factors: [180, 360], withPi: true },
];

function nodesOf(tree: Tree, found: Tree[] = []): Tree[] {
  found.push(tree);
  for (const child of childrenOf(tree)) nodesOf(child, found);
  return found;
}

/** The size of a number that was typed with no unit, in the formula or as an input. */
function bareSize(calc: Calc, node: Tree | undefined): number | undefined {
  if (node?.type === 'literal') return node.quantity.unit.parts.length ? undefined : node.quantity.si;
  const [value] = node?.type === 'name' ? [calc.find(node.name)].flat() : [];
  return value?.kind === 'input' && !value.unit ? value.si : undefined;
}

/** Formulas for a speed that counts revolutions: the torque P/(2π·n), the life N/n and the number of cycles n·t. */
function slipInRevolutions(calc: Calc, tree: Tree, stated: Unit): string | undefined {
  const factors = factorsOf(calc, tree);
  const [speed, second] = factors.filter(({ unit }) => unit?.rate === 'angular');
  if (!speed || second) return undefined;
  const others = factors.filter((factor) => factor !== speed);
  const turn = others.find(({ node }) => isPi(calc, node));
  const dimensions = others.flatMap(({ unit }) => (unit && unit.dimension !== PURE ? [unit.dimension] : []));
  if (turn)
    return turn.power < 0 && speed.power < 0 && dimensions.includes(POWER) ? 'torque-from-revolutions' : undefined;
  // In rad/s, 1/ω and ω·t are what they seem.
  if (speed.unit?.factor === 1 || nodesOf(tree).some((node) => node !== speed.node && unitOf(calc, node)?.angle))
    return undefined;
  const isLife = speed.power < 0 && stated.dimension === TIME && !dimensions.length;
  const isCount = speed.power > 0 && !stated.parts.length && dimensions.length === 1 && dimensions[0] === TIME;
  return isLife || isCount ? 'revolutions-uncounted' : undefined;
}

function isPi(calc: Calc, node: Tree): boolean {
  return node.type === 'pi' || [1, 2].some((times) => Math.abs((bareSize(calc, node) ?? 0) / times - Math.PI) < 0.01);
}

/** `stated` is the unit of the result. A warning names the item without its row, and so is given once. */
export function warnOfConversions({ calc, id }: Place, tree: Tree, stated?: string): void {
  const step = withoutRow(id);
  const nodes = nodesOf(tree);
  const sizes = nodes.flatMap((node) => (node.type === 'literal' && bareSize(calc, node)) || []);
  for (const { unit, factors, withPi } of CONVERSIONS) {
    const factor = factors.find((one) => sizes.includes(one));
    if (!factor || (withPi && !nodes.some(({ type }) => type === 'pi'))) continue;
    const used = [parseUnit(stated ?? ''), ...nodes.map((node) => unitOf(calc, node))];
    if (used.some((one) => one?.dimension === unit.dimension && Math.abs(one.factor / unit.factor - 1) < 1e-9))
      calc.warn('converted-twice', { step });
  }
  const slip = stated !== undefined && slipInRevolutions(calc, tree, parseUnit(stated));
  if (slip) calc.warn(slip, { step });
  for (const node of nodes)
    if (node.type === 'call' && functionNamed(node.name).units === 'angle')
      if (Math.abs(bareSize(calc, node.args[0]) ?? 0) > 2 * Math.PI + 0.01) calc.warn('degrees-as-radians', { step });
}
