import { greatest, least } from 'd3-array';
import { governing, type Check } from '../../calc/trace.js';
import { DIRECTIONS, directionsOf, SHAFTS, type Bearing } from './roles.js';
import { warnedOf, type GearboxView } from './tables/cells.js';
import { yieldChecks } from './tables/stresses.js';

/** A check with its subjects beside it: `{ check, direction, section }`. */
const located = (check: Check | undefined) => check && { ...check.subjects, check };
const failing = (checks: (Check | undefined)[]) => checks.filter((check) => check?.pass === false).map(located);

/** What the chapters need to know: which item governs each kind of check, and which items fail. */
export function outcome(view: GearboxView): Record<string, unknown> {
  const { vehicle, engine, parts } = view.data;
  const worst = (key: string) => governing(view.checks(key));
  const bearing = worst('bearing.life')?.subjects?.['bearing'] as Bearing;
  const direction = least(directionsOf(bearing), (one) => view.value(`${one}.bearing.${bearing}.nominalLife`).si);
  const sections = SHAFTS.flatMap((shaft) =>
    (view.data[shaft].sections ?? []).map(({ id, diameter }) => ({
      diameter,
      check: governing(DIRECTIONS.map((one) => view.check(`${one}.${shaft}.${id}.yield`))),
    })),
  );
  return {
    heaviest: greatest(vehicle.masses, ({ mass }) => mass.si),
    lowestGear: greatest(engine.gears, ({ ratio }) => ratio.si),
    dearest: greatest(parts?.items ?? [], ({ id }) => view.value(`parts.${id}.cost`).si),
    directions: DIRECTIONS,
    shafts: SHAFTS.map((shaft) => ({ id: shaft, worst: located(governing(yieldChecks(view, shaft))) })),
    worst: {
      adhesion: located(worst('adhesion')),
      gear: located(worst('gear.catalogue')),
      bearing: { ...located(worst('bearing.life')), direction },
      section: located(worst('yield')),
      externalYield: located(worst('external.yield')),
      externalFatigue: located(worst('external.fatigue')),
      keys: located(worst('key.crushing')),
    },
    fails: {
      gears: failing(view.checks('gear.catalogue')),
      bearings: failing(view.checks('bearing.life')),
      sections: sections
        .filter(({ check }) => !check?.pass)
        .map(({ check, diameter }) => ({ ...located(check), diameter })),
      externalYield: failing(view.checks('external.yield')),
      externalFatigue: failing(view.checks('external.fatigue')),
      hub: view.findCheck('chain.hub')?.pass === false,
    },
    overloadedGears: warnedOf(view, 'gear-overloaded', 'gear').map((role) =>
      view.text(`subjects.gear.${String(role)}`),
    ),
  };
}
