import { plot, sym, type Band, type Label, type Picture, type Point, type Series } from '../figures/index.js';
import { plainPhrase, type Language } from '../language/language.js';
import { unitText } from '../units/format.js';
import { parseUnit } from '../units/unit.js';
import { chosenChecks } from './chosen.js';
import type { Study } from './study.js';
import { quantityOf, SWEEP_FOLDER, variedName } from './words.js';

/** With more points than this, markers would hide the line. */
const MOST_MARKED = 25;
/** A utilisation may grow without bound, and the plot is about where it crosses 1. */
const HIGHEST_SHOWN = 3;

/** The utilisations over the range. `own` is the value that the report is calculated with. */
export function sweepFigure(study: Study, language: Language, own?: number): Picture {
  const texts = language.textsIn(SWEEP_FOLDER);
  const points = study.points.toSorted((a, b) => a.value - b.value);
  const [min, max] = [points[0]?.value ?? 0, points.at(-1)?.value ?? 0];
  const flips = study.flips.filter(({ exact }) => exact);
  const series = chosenChecks(study).map((check): Series => ({
    label: plainPhrase(language.checkName(check)),
    points: points.map(({ value, checks }): Point => [value, checks[check.id]?.utilisation ?? NaN]),
    marker: points.length <= MOST_MARKED ? 'dot' : undefined,
  }));
  const highest = points.flatMap(({ utilisation }) => utilisation ?? []);
  const isCut = Math.max(...highest) > HIGHEST_SHOWN && Math.min(...highest) < HIGHEST_SHOWN / 2;
  const unit = unitText(parseUnit(study.unit), language.style);
  const symbol: Label = study.varied ? [' ', sym(study.varied.symbol)] : '';
  const ticks = points.map(({ value }) => ({ value, label: language.number(value) }));
  return plot(
    { number: (value, precision) => language.number(value, precision) },
    {
      height: 190,
      x: {
        label: [plainPhrase(variedName(study, language)), symbol, unit && ` (${unit})`].flat(),
        min,
        max,
        ticks: study.isWhole && max - min <= 10 ? ticks : undefined,
      },
      y: { label: language.common.get('column.utilisation'), max: isCut ? HIGHEST_SHOWN : undefined },
      series,
      bands: refusedBands(points, texts.get('labels.refused')),
      guides: [
        { y: 1, tone: 'fail', label: texts.get('labels.limit') },
        ...(own !== undefined && own > min && own < max ? [{ x: own, label: texts.get('labels.own') }] : []),
      ],
      points: flips.map(({ value, rounded, passes }) => ({
        x: value,
        y: 1,
        marker: 'ring',
        label: quantityOf(rounded, study, language),
        side: passes === 'above' ? 'above-right' : 'above-left',
      })),
    },
  );
}

/** Each run of refused points, out to halfway to its neighbours. */
function refusedBands(points: Study['points'], label: string): Band[] {
  const bands: [number, number][] = [];
  points.forEach(({ value, verdict }, index) => {
    if (verdict !== 'refused') return;
    const [from = 0, to = 0] = [index - 1, index + 1].map((next) => (value + (points[next]?.value ?? value)) / 2);
    const last = bands.at(-1);
    if (last && points[index - 1]?.verdict === 'refused') last[1] = to;
    else bands.push([from, to]);
  });
  const [widest] = bands.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]));
  return bands.map((x) => ({ x, fill: 'light', label: x === widest ? label : undefined }));
}
