import { defineMethod, figures, governing, group, itemId, list, pure, quantity } from 'railcalc';

const schema = group({
  wireDiameter: quantity('mm', 'd'),
  coilDiameter: quantity('mm', 'D'),
  activeCoils: pure('n', { min: 2 }),
  shearModulus: quantity('GPa', 'G').prefault('78.5 GPa'),
  permissibleStress: quantity('MPa', 'tau_perm'),
  loads: list(group({ id: itemId(), force: quantity('kN', 'F') })),
});

function calculate(calc, data) {
  calc.use(data);
  if (calc.holds('D <= d')) calc.refuse(data.coilDiameter, 'The coil must be wider than its wire. Enlarge it.');
  const index = calc.step('index', 'w = D / d');
  if (calc.holds('w < 4')) calc.warn('tight-coil', { index });
  calc.step('curvature', 'K = (w + 0.5) / (w - 0.75)');
  calc.step('rate', 'c = G * d^4 / (8 * D^3 * n)', 'N/mm');

  for (const load of data.loads) {
    const one = calc.scope('load').item('load', load.id).use(load);
    one.step('deflection', 's = F / c', 'mm');
    one.step('stress', 'tau = K * 8 * F * D / (pi * d^3)', 'MPa');
    one.check('strength', 'tau <= tau_perm');
  }
}

function characteristic(view) {
  const points = view.data.loads.map(({ id, force }) => ({
    x: view.in(`load.${id}.deflection`, 'mm'),
    y: view.in(force, 'kN'),
    label: id,
  }));
  return figures.plot(view, {
    x: { label: view.axis('values.load.deflection', 's', 'mm') },
    y: { label: view.axis('inputs.loads.force', 'F', 'kN') },
    series: [{ points: [[0, 0], ...points.map(({ x, y }) => [x, y])] }],
    points,
  });
}

function loads(view) {
  return {
    columns: [{ title: view.text('labels.load') }, {}, {}, {}, { title: view.text('column.verdict') }],
    rows: view.data.loads.map(({ id, force }) => [
      id,
      force,
      view.value(`load.${id}.deflection`),
      view.value(`load.${id}.stress`),
      { check: view.check(`load.${id}.strength`), show: 'verdict' },
    ]),
  };
}

export default defineMethod({
  id: 'coil-spring',
  version: '1',
  schema,
  calculate,
  example: new URL('spring.json', import.meta.url),
  templates: new URL('templates', import.meta.url),
  report: {
    chapters: ['spring'],
    context: (view) => ({ worst: governing(view.checks()).subjects.load }),
    figures: { characteristic },
    tables: { loads },
  },
});
