import { governing, type Check } from '../../calc/trace.js';
import type { Cell, Column, Table } from '../report.js';
import type { View } from '../view.js';
import { BEARINGS, DIRECTIONS, directionsOf, ROLES, type Bearing, type Role, type Shaft } from './roles.js';
import type { Gearbox } from './schema.js';

export type GearboxView = View<Gearbox>;

/** "idler (3)", with the user's label. */
export function gearName(view: GearboxView, role: Role): string {
  const { label } = view.data.gearing[role];
  return view.text(`subjects.gear.${role}`) + (label ? ` (${view.language.pick(label)})` : '');
}

const bearingName = (view: GearboxView, bearing: Bearing): string =>
  bearing === 'idler' ? view.text('subjects.gear.idler') : bearing;

const titled = (view: GearboxView, ...keys: string[]): Column[] => keys.map((key) => ({ title: view.text(key) }));
const alike = (count: number, column: Column = {}): Column[] => Array.from({ length: count }, () => column);
const values = (view: GearboxView, scope: string, ...names: string[]): Cell[] =>
  names.map((name) => view.find(`${scope}.${name}`));
const verdictColumns = (view: GearboxView): Column[] => titled(view, 'column.utilisation', 'column.verdict');
const verdictCells = (check: Check): Cell[] => [
  { check, show: 'utilisation' },
  { check, show: 'verdict' },
];

/** A value with a sign beside it where `isMarked`, for what is a warning and no failure. */
const flagged = (view: GearboxView, id: string, isMarked: boolean): Cell => ({
  value: view.value(id),
  mark: isMarked ? '!' : undefined,
});

/** Which gears or bearings a warning names. */
export const warnedOf = (view: GearboxView, code: string, subject: string): unknown[] =>
  view.ledger.trace.warnings.filter((warning) => warning.code === code).map(({ details }) => details[subject]);

function masses(view: GearboxView): Table {
  return {
    columns: [...titled(view, 'labels.mass'), ...alike(3)],
    rows: view.data.vehicle.masses.map(({ id, mass, position }) => [
      id,
      mass,
      position,
      view.value(`mass.${id}.weight`),
    ]),
  };
}

function engineGears(view: GearboxView): Table {
  return {
    columns: [...titled(view, 'labels.engineGear'), ...alike(3)],
    rows: view.data.engine.gears.map(({ id, ratio }) => [
      id,
      ratio,
      ...values(view, `engine.${id}`, 'overallRatio', 'inputTorque'),
    ]),
  };
}

function gears(view: GearboxView): Table {
  return {
    columns: [...titled(view, 'labels.gear'), { symbol: 'z' }, { symbol: 'd' }, ...alike(3)],
    rows: ROLES.map((role) => [
      gearName(view, role),
      view.data.gearing[role].teeth,
      ...values(view, `gear.${role}`, 'pitchDiameter', 'tipDiameter', 'rootDiameter'),
      view.data.gearing[role].faceWidth,
    ]),
  };
}

/** A row for each quantity and a column for each direction, above the outcome of one check. */
const byDirection =
  (names: string[], check?: string) =>
  (view: GearboxView): Table => ({
    columns: [
      ...titled(view, 'column.quantity', 'column.symbol', 'column.unit'),
      ...DIRECTIONS.map((direction) => ({ title: view.text(`labels.${direction}`), bare: true })),
    ],
    rows: [
      ...names.map((name) => [
        ...view.describe(`forward.${name}`),
        ...DIRECTIONS.map((direction) => view.value(`${direction}.${name}`)),
      ]),
      ...(check ? (['utilisation', 'verdict'] as const) : []).map((show): Cell[] => [
        view.text(`column.${show}`),
        '',
        '',
        ...DIRECTIONS.map((direction) => ({ check: view.check(`${direction}.${check}`), show })),
      ]),
    ],
  });

function gearTorques(view: GearboxView): Table {
  const overloaded = warnedOf(view, 'gear-overloaded', 'gear');
  return {
    columns: [...titled(view, 'labels.gear'), ...alike(4), ...verdictColumns(view)],
    rows: ROLES.map((role) => [
      gearName(view, role),
      view.data.gearing[role].catalogueTorque,
      view.value(`gear.${role}.peakTorque`),
      flagged(view, `gear.${role}.peakRatio`, overloaded.includes(role)),
      view.value(`gear.${role}.nominalTorque`),
      ...verdictCells(view.check(`gear.${role}.catalogue`)),
    ]),
    note: overloaded.length ? view.text('labels.overloadNote') : undefined,
  };
}

function bearingLoads(view: GearboxView): Table {
  const columns = [{ symbol: 'F_x' }, { symbol: 'F_y' }, ...alike(3)];
  const groups = ['atPeak', 'atPeak', 'atPeak', 'atPeak', 'atNominal', 'atNominal'];
  return {
    columns: [
      ...titled(view, 'labels.bearing'),
      {},
      ...[...columns, {}].map((column, index) => ({ ...column, group: view.text(`labels.${groups[index]}`) })),
    ],
    rows: DIRECTIONS.flatMap((direction) => [
      { heading: view.text(`labels.${direction}`) },
      ...BEARINGS.filter((bearing) => directionsOf(bearing).includes(direction)).map((bearing) => {
        const scope = `${direction}.bearing.${bearing}`;
        return [
          bearingName(view, bearing),
          view.value(`${scope}.speedFactor`),
          ...(bearing === 'idler' ? values(view, 'idler', 'reactionX', 'reactionY') : values(view, scope, 'x', 'y')),
          ...values(view, scope, 'load', 'peakLife', 'nominalLoad', 'nominalLife'),
        ];
      }),
    ]),
  };
}

function bearingLives(view: GearboxView): Table {
  const short = warnedOf(view, 'peak-life-short', 'bearing');
  const areNamed = BEARINGS.some((bearing) => view.data.bearings[bearing].designation);
  return {
    columns: [
      ...titled(view, 'labels.bearing', ...(areNamed ? ['inputs.bearings.A.designation'] : [])),
      ...alike(5),
      ...verdictColumns(view),
    ],
    rows: BEARINGS.map((bearing) => [
      bearingName(view, bearing),
      ...(areNamed ? [view.data.bearings[bearing].designation] : []),
      view.value(`bearing.${bearing}.exponent`),
      view.data.bearings[bearing].dynamicRating,
      view.value(`bearing.${bearing}.requiredRating`),
      flagged(view, `bearing.${bearing}.peakLife`, short.includes(bearing)),
      view.value(`bearing.${bearing}.nominalLife`),
      ...verdictCells(view.check(`bearing.${bearing}.life`)),
    ]),
    note: short.length ? view.text('labels.shortLifeNote') : undefined,
  };
}

export const yieldChecks = (view: GearboxView, shaft: Shaft): Check[] =>
  view.checks('yield').filter(({ subjects }) => subjects?.['shaft'] === shaft);

function sections(view: GearboxView, shaft: Shaft): Table {
  const worst = governing(yieldChecks(view, shaft));
  const stresses = ['moment', 'bendingStress', 'torsionStress', 'equivalentStress'];
  return {
    columns: [...titled(view, 'labels.section'), ...alike(8), ...titled(view, 'column.utilisation')],
    rows: DIRECTIONS.flatMap((direction) => [
      { heading: view.text(`labels.${direction}`) },
      ...(view.data[shaft].sections ?? []).map(({ id, position, diameter }): Cell[] => {
        const scope = `${direction}.${shaft}.${id}`;
        const check = view.check(`${scope}.yield`);
        return [
          id,
          position,
          diameter,
          ...values(view, scope, ...stresses),
          { value: view.value(`${scope}.safety`), fails: !check.pass, governs: check === worst },
          view.value(`${scope}.requiredDiameter`),
          { check, show: 'utilisation' },
        ];
      }),
    ]),
    note: view.text(worst?.pass ? 'labels.sectionNote' : 'labels.sectionNoteFailing'),
  };
}

function external(view: GearboxView): Table {
  const { externalStresses = [] } = view.data;
  const hasFatigue = externalStresses.some(({ fatigueLimit }) => fatigueLimit);
  const safety = (id: string, kind: string): Cell => {
    const check = view.findCheck(`external.${id}.${kind}`);
    return check && { value: view.value(`external.${id}.${kind}Safety`), fails: !check.pass };
  };
  const fails = view.checks().some(({ key, pass }) => key.startsWith('external.') && !pass);
  return {
    columns: [...titled(view, 'labels.part', 'inputs.externalStresses.source'), ...alike(hasFatigue ? 6 : 3)],
    rows: externalStresses.map(({ id, source, peakStress, yieldStrength, fatigueLimit }) => [
      id,
      view.language.pick(source),
      peakStress,
      yieldStrength,
      safety(id, 'yield'),
      ...(hasFatigue ? [view.find(`external.${id}.nominalStress`), fatigueLimit, safety(id, 'fatigue')] : []),
    ]),
    note: fails ? view.text('labels.externalNoteFailing') : undefined,
  };
}

function parts(view: GearboxView): Table {
  const { items = [], note } = view.data.parts ?? {};
  const total = view.value('parts.total');
  const maker = <T>(cell: T): T[] => (items.some((item) => item.maker) ? [cell] : []);
  return {
    columns: [
      ...titled(view, 'inputs.parts.items.name', ...maker('inputs.parts.items.maker')),
      {},
      { decimals: total.decimals },
      { symbol: 'c' },
    ],
    rows: [
      ...items.map((item) => [
        view.language.pick(item.name),
        ...maker(item.maker),
        item.quantity,
        item.unitPrice,
        view.value(`parts.${item.id}.cost`),
      ]),
      [view.text('labels.total'), ...maker(''), '', '', total],
    ],
    note: note && view.language.pick(note),
  };
}

export const tables = {
  masses,
  engineGears,
  gears,
  directions: byDirection(['outputTorque', 'spinTorque', 'nominalTorque', 'nominalSpeed']),
  gearTorques,
  bearingLoads,
  bearingLives,
  sections,
  external,
  keys: byDirection(['key.force', 'key.pressure', 'key.safety', 'key.requiredLength'], 'key.crushing'),
  parts,
};
