import { required, type Path } from '../../../base/errors.js';
import { curveFunction } from '../../../calc/replay.js';
import type { Curve, Value } from '../../../calc/trace.js';
import { plot, sym, type Label, type PlotOptions } from '../../../figures/index.js';
import { parseExpression } from '../../../formula/parse.js';
import { symbolOf } from '../../../formula/symbol.js';
import { FormulaError } from '../../../formula/tree.js';
import { fromSi, parseUnit } from '../../../units/unit.js';
import type { NamedCurve, Part } from '../../outline.js';
import type { View } from '../../view.js';
import { curveId, PLOT_INTERVALS } from '../intervals.js';
import type { ItemOf } from '../schema.js';

/** A curve that is one name keeps that symbol. Any other is a function of the variable. */
function curvesOf(view: View, item: ItemOf<'plot'>, index: number): NamedCurve[] {
  const formulas = [item.plot].flat();
  return formulas.map((formula, number) => {
    const id = curveId(item, index, number);
    const curve = required(
      view.ledger.trace.curves.find((one) => one.id === id),
      'a curve',
    );
    const { tree } = parseExpression(formula);
    if (tree.type === 'name' && tree.name !== item.for) return { curve, symbol: view.value(tree.name).symbol };
    const letter = formulas.length > 1 ? `f_${number + 1}` : (item.symbol ?? 'f');
    return { curve, symbol: `${letter}(${variableOf(view, item)?.symbol ?? symbolOf(item.for)})` };
  });
}

/** The earlier value that the plot varies, if its variable is one. */
function variableOf(view: View, item: ItemOf<'plot'>): Value | undefined {
  const { steps } = view.data as { steps: object[] };
  const place = steps.findIndex((one) => Reflect.get(one, 'id') === item.for);
  return place < steps.indexOf(item) ? view.find(item.for) : undefined;
}

function axisLabel(view: View, name: string | undefined, symbol: string | undefined, unit: string): Label {
  const words = [name, symbol && sym(symbol), unit && `(${view.unit(unit)})`].filter((part) => !!part);
  return words.flatMap((part, index) => (index ? [' ', part ?? ''] : [part ?? '']));
}

/** The point on a curve at the value that its variable has in the calculation. */
function presentPoint(view: View, curve: Curve, variable?: Value): PlotOptions['points'] {
  const { from, to, at } = curveFunction(curve, view.ledger.get);
  if (!variable || (variable.si - from) * (variable.si - to) > 0) return [];
  try {
    const y = fromSi(at(variable.si), parseUnit(curve.unit));
    return [{ x: fromSi(variable.si, parseUnit(curve.variableUnit)), y, label: view.label(variable) }];
  } catch (error) {
    // The curve has a pole just there.
    if (error instanceof FormulaError) return [];
    throw error;
  }
}

export function plotParts(view: View, item: ItemOf<'plot'>, index: number, path: Path): Part[] {
  const curves = curvesOf(view, item, index);
  const first = required(curves[0], 'a curve');
  const variable = variableOf(view, item);
  const x = variable?.symbol ?? symbolOf(item.for);
  const series = curves.map(({ curve, symbol }) => ({
    points: view.curve(curve.id, PLOT_INTERVALS),
    label: curves.length > 1 ? sym(symbol) : undefined,
  }));
  const ends = [0, -1].map((end) => series[0]?.points.at(end)?.[0] ?? 0);
  const pick = (name: Value['label']): string | undefined => name && view.language.pick(name);
  const figure = plot(view, {
    x: {
      label: axisLabel(view, pick(variable?.label), x, first.curve.variableUnit),
      min: Math.min(...ends),
      max: Math.max(...ends),
    },
    y: { label: axisLabel(view, pick(item.name), curves.length > 1 ? item.symbol : first.symbol, first.curve.unit) },
    series,
    points: presentPoint(view, first.curve, variable),
  });
  const maths = { y: curves.map(({ symbol }) => `$${symbol}$`).join(', '), x: `$${x}$` };
  const against = view.texts.pattern('figures.plot').replace(/\{([xy])\}/g, (_, key: 'x' | 'y') => maths[key]);
  const label = `fig:${item.id ?? `#${index + 1}`}`;
  return [
    ...(item.text ? [] : [{ path, words: view.phrase('labels.plot'), refersTo: label }]),
    { path, curves },
    { path, figure, caption: pick(item.caption) ?? { pattern: against, details: {} }, labels: [label] },
  ];
}
