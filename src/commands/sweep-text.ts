import { writeCsv } from '../files/csv.js';
import { decimalsOf } from '../sweep/range.js';
import type { Study } from '../sweep/study.js';
import { exactNumeral } from '../sweep/words.js';
import { round, roundUtilisation } from '../units/round.js';
import { textTable } from './columns.js';
import { counted } from './verdict.js';

const titleOf = ({ key, unit }: Study): string => (unit ? `${key} [${unit}]` : key);

export function sweepTable(study: Study): string {
  const decimals = decimalsOf(study.points.map(({ value }) => value));
  const rows = study.points.map(({ value, verdict, utilisation, governing = '', warnings, message }) => [
    round(value, { decimals }),
    verdict === 'fail' ? 'FAIL' : verdict,
    utilisation === undefined ? '' : roundUtilisation(utilisation, verdict === 'pass', 3),
    governing,
    message ?? warnings.join(', '),
  ]);
  return textTable(
    [
      { title: titleOf(study), align: 'right' },
      { title: 'Verdict' },
      { title: 'Utilisation', align: 'point' },
      { title: 'Governing check' },
      { title: study.points.some(({ message }) => message) ? 'Warnings or refusal' : 'Warnings' },
    ],
    rows,
  );
}

/** With the utilisation of every check, unrounded. */
export function sweepCsv(study: Study): string {
  const ids = [...study.checks.keys()];
  const rows = study.points.map(
    ({ value, verdict, utilisation = '', governing = '', warnings, message = '', checks }) => [
      ...[value, verdict, utilisation, governing, warnings.join(' '), message],
      ...ids.map((id) => checks[id]?.utilisation ?? ''),
    ],
  );
  return writeCsv([[titleOf(study), 'verdict', 'utilisation', 'governing', 'warnings', 'message', ...ids], ...rows]);
}

export function findings({ points, flips, unit, isWhole }: Study): string {
  const quantity = (value: number): string => `${exactNumeral(value)} ${unit}`.trim();
  const lines = flips.map(({ value, rounded, failsAt, passes, check, exact }) => {
    if (!exact)
      return `The verdict flips between ${quantity(rounded)}, which passes, and ${quantity(Number(round(failsAt, { digits: 7 })))}, where ${check} fails. It could not be narrowed down further.`;
    const [bound, beyond] = passes === 'above' ? ['at least', 'below'] : ['at most', 'above'];
    const place = isWhole ? '' : `The verdict flips at ${quantity(Number(round(value, { digits: 8 })))}. `;
    return `${place}To pass, take ${bound} ${quantity(rounded)}: ${beyond} the limit, ${check} fails.`;
  });
  const refused = points.filter(({ verdict }) => verdict === 'refused').length;
  const passes = points.some(({ verdict }) => verdict === 'pass');
  if (!lines.length) lines.push(`The verdict does not flip: every calculated point ${passes ? 'passes' : 'fails'}.`);
  if (refused) lines.push(`The method refuses ${refused} of the ${counted(points.length, 'point')}.`);
  return lines.join('\n');
}
