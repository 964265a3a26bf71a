import { describeUnit, parseUnit } from '../../units/unit.js';
import { holdsValues, offer, type Rows } from './rows.js';
import type { ItemOf } from './schema.js';
import { areAlike } from './table/cells.js';
import { fault, together, type Place } from './worksheet.js';

/** Drawing a point costs about this much work. */
const WORK_PER_POINT = 100;

/** A plot of columns against another, with a point for each row. It gives those rows. */
export function rowPlot(place: Place, item: ItemOf<'plot'>, over: string): Rows {
  const rows = place.sheet.rowsNamed(over, [...place.path, 'over']);
  const plotted = [item.plot].flat();
  place.sheet.spend(WORK_PER_POINT * plotted.length * rows.rows.length);
  const known = rows.columns.filter(holdsValues).map(({ id }) => id);
  const unitOf = (key: string, name: string): string => {
    const value = rows.rows[0]?.values.get(name);
    if (value) return value.unit;
    throw fault(place, key, `"${over}" has no column of numbers "${name}".${offer(name, known)}`);
  };
  together(place, [() => unitOf('for', item.for), ...plotted.map((name) => () => unitOf('plot', name))]);
  const axis = parseUnit(item.unit ?? unitOf('plot', plotted[0] ?? ''));
  for (const name of plotted) {
    const own = parseUnit(unitOf('plot', name));
    if (!areAlike(own, axis))
      throw fault(place, 'plot', `"${name}" is ${describeUnit(own)}, but the axis shows ${describeUnit(axis)}.`);
  }
  return rows;
}
