import fc from 'fast-check';
import { matrixIn } from '../../src/calc/matrix.js';
import { replayStep } from '../../src/calc/replay.js';
import { calcWith } from '../support/engine.js';
import { expectClose } from '../support/methods.js';

const siOf = (matrix) => matrix.map((row) => row.map((element) => element?.si ?? 0));
const form = (matrix, a, b) => matrix.reduce((sum, row, i) => sum + row.reduce((s, x, j) => s + a[i] * x * b[j], 0), 0);

/** Solves for matrices given as numbers in N/m and kg. */
function solved(stiffness, mass) {
  const calc = calcWith().scope('s');
  const matrix = (name, rows, unit) => {
    const upper = rows.flatMap((row, i) => row.map((x, j) => [`${i + 1},${j + 1}`, `${x}[${unit}]`]).slice(i));
    return calc.matrix(name, Object.fromEntries(upper), { unit });
  };
  const modes = calc.modes(matrix('K', stiffness, 'N/m'), matrix('M', mass, 'kg'), { shapes: true });
  return {
    calc,
    roots: modes.map(({ eigenvalue }) => eigenvalue.si),
    shapes: modes.map(({ shape }) => shape.map(({ si }) => si)),
  };
}
const diagonal = (...all) => all.map((x, i) => all.map((_, j) => (i === j ? x : 0)));

test('a matrix is made of steps, mirrored, with gaps for its zeros', () => {
  const calc = calcWith({ k: '2 N/mm' }).scope('s');
  const matrix = calc.matrix('K', { '3,3': 'k', '1,1': '2 * k', '1,3': '-k', '2,2': 'k' }, { unit: 'N/mm' });
  expect(siOf(matrix).flat()).toEqual([4000, 0, -2000, 0, 2000, 0, -2000, 0, 2000]);
  expect(matrix[2][0]).toMatchObject({ id: 's.K.1.3', symbol: 'K_{13}', formula: '-k' });
  expect(matrixIn(calc.ledger, 's.K')).toEqual(matrix);
  expect(() => calc.matrix('A', { '1,1': '1', '2,1': '1', '2,2': '1' })).toThrow('A(2,1) is not on or above');
});

test('two equal masses on a chain have the golden ratio in their modes', () => {
  const golden = (1 + Math.sqrt(5)) / 2;
  // prettier-ignore
  const { roots, shapes } = solved([[2, -1], [-1, 1]], diagonal(1, 1));
  [...roots, ...shapes.flat()].forEach((found, index) =>
    expectClose(found, [golden ** -2, golden ** 2, 1 / golden, 1, 1, -1 / golden][index]),
  );
});

test('modes solve the problem, ascend, are orthogonal in M, and replay from stored records', () => {
  const definite = (rows) => rows.map((a, i) => rows.map((b, j) => a.reduce((s, x, k) => s + x * b[k], +(i === j))));
  const rows = (size) => fc.array(fc.integer({ min: -3, max: 3 }), { minLength: size, maxLength: size });
  const matrix = (size) => fc.array(rows(size), { minLength: size, maxLength: size }).map(definite);
  const pairs = fc.integer({ min: 1, max: 6 }).chain((size) => fc.tuple(matrix(size), matrix(size), fc.boolean()));
  const property = fc.property(pairs, ([given, M, allRepeated]) => {
    const K = allRepeated ? M.map((row) => row.map((x) => 3 * x)) : given;
    const { calc, roots, shapes } = solved(K, M);
    expect(roots).toEqual(roots.toSorted((a, b) => a - b));
    shapes.forEach((q, i) => {
      expect(q.find((x) => Math.abs(x) > 1 - 1e-6)).toBe(1);
      shapes.forEach((other, j) => {
        expect(form(K, q, other)).toBeCloseTo(roots[i] * form(M, q, other), 6);
        if (i !== j) expect(form(M, q, other)).toBeCloseTo(0, 6);
      });
    });
    const stored = new Map(JSON.parse(JSON.stringify(calc.ledger.trace.values)).map((one) => [one.id, one]));
    solved(diagonal(1), diagonal(1));
    for (const step of stored.values()) expect(replayStep(step, (id) => stored.get(id))).toBe(step.si);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test('the shapes of a repeated root do not depend on rounding noise', () => {
  for (const noise of [0, 1e-14, -1e-14]) {
    // prettier-ignore
    const { shapes } = solved([[5, noise, 0], [noise, 5 + noise, 0], [0, 0, 9]], diagonal(1, 1, 1));
    expect(shapes).toEqual(diagonal(1, 1, 1));
  }
});

test('a changed element changes the replayed root', () => {
  const { calc } = solved(diagonal(4, 9), diagonal(1, 1));
  calc.ledger.get('s.K.1.1').si = 5;
  expect(replayStep(calc.ledger.get('s.lambda1'), calc.ledger.get)).toBe(5);
});

test('what has no modes is refused', () => {
  expect(() => solved(diagonal(1, 1), diagonal(1, 0))).toThrow('not positive definite');
  expect(() => solved(diagonal(1, 0), diagonal(1, 1))).toThrow('no stiffness');
  expect(() => solved(diagonal(1, 1), diagonal(1))).toThrow('not of one size');
});

test('a shift and an angle may be mixed, if the units fit', () => {
  const modes = (coupling, options = {}) => {
    const calc = calcWith();
    const given = (unit, size = 4) => ({ formula: `${size}[${unit}]`, unit });
    const K = calc.matrix('K', { '1,1': given('N/m'), '1,2': given(coupling, 2), '2,2': given('N*m') });
    return calc.modes(K, calc.matrix('M', { '1,1': given('kg', 1), '2,2': given('kg*m^2', 1) }), options);
  };
  modes('N').forEach(({ eigenvalue }, index) => expectClose(eigenvalue.si, [2, 6][index]));
  expect(() => modes('N/m')).toThrow('do not fit together');
  expect(() => modes('N', { shapes: true })).toThrow('one dimension');
});
