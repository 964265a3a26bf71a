/** Handbooks and spreadsheets convert units by hand. Here that converts them twice, and no dimension shows it. */
import type { Calc } from '../../calc/calc.js';
import { functionNamed } from '../../formula/functions.js';
import { childrenOf, type Tree } from '../../formula/tree.js';
import { parseUnit, type Unit } from '../../units/unit.js';
import { withoutRow } from './rows.js';
import type { Place } from './worksheet.js';

interface Conversion {
  unit: Unit;
  factors: number[];
  /** The factors are too common to mean anything without π. */
  withPi?: true;
}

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

function unitOf(calc: Calc, node: Tree): Unit | undefined {
  if (node.type === 'literal') return node.quantity.unit;
  const [value] = node.type === 'name' ? [calc.find(node.name)].flat() : [];
  return value && parseUnit(value.unit);
}

/** The size of a number that was typed with no unit, in the formula or as an input. */
function bareSize(calc: Calc, node: Tree | undefined): number | undefined {
  if (node?.type === 'literal') return node.quantity.unit.parts.length ? undefined : node.quantity.si;
  const [value] = node?.type === 'name' ? [calc.find(node.name)].flat() : [];
  return value?.kind === 'input' && !value.unit ? value.si : undefined;
}

/** `stated` is the unit of the result. A warning names the item without its row, and so is given once. */
export function warnOfConversions({ calc, id }: Place, tree: Tree, stated = ''): void {
  const step = withoutRow(id);
  const nodes = nodesOf(tree);
  const sizes = nodes.flatMap((node) => (node.type === 'literal' && bareSize(calc, node)) || []);
  for (const { unit, factors, withPi } of CONVERSIONS) {
    const factor = factors.find((one) => sizes.includes(one));
    if (!factor || (withPi && !nodes.some(({ type }) => type === 'pi'))) continue;
    const used = [parseUnit(stated), ...nodes.map((node) => unitOf(calc, node))];
    if (used.some((one) => one?.dimension === unit.dimension && Math.abs(one.factor / unit.factor - 1) < 1e-9))
      calc.warn('converted-twice', { step });
  }
  for (const node of nodes)
    if (node.type === 'call' && functionNamed(node.name).units === 'angle')
      if (Math.abs(bareSize(calc, node.args[0]) ?? 0) > 2 * Math.PI + 0.01) calc.warn('degrees-as-radians', { step });
}
