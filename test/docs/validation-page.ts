// Sets the figures that the sources publish beside those that railcalc gives now.
import { parseQuantity } from '../../src/units/quantity.js';
import { fromSi } from '../../src/units/unit.js';
import { caseNames, loadCase, run } from '../support/methods.js';
import { code, page, table } from './markdown.js';

const STATUSES = ['agrees', 'fitted', 'erratum', 'unpublished'];

const INTRODUCTION = `Each built-in method follows one published thesis. **The standards that these theses cite were not consulted**, so
nothing here shows conformity with a standard. The errata come from recomputing the theses, and **their authors have not
confirmed them**.

The tests hold every value below to a relative 10⁻⁶ (or a stated tolerance) of a figure that a separate program computed
from the same formulas. That shows that the formulas are programmed as intended. The published figures show how far
they are the source's:

- *agrees*: equal within the source's own rounding;
- *fitted*: an input that the source omits was chosen to give this figure, so it proves nothing;
- *erratum*: the two differ, for the reason named;
- *unpublished*: the source prints no figure.`;

const valuesOf = (name) => Object.entries(loadCase(`${name}.expected`).values);

async function comparison(name, errata) {
  const { si } = await run(loadCase(name));
  const rows = valuesOf(name)
    .filter(([, { published }]) => published !== undefined)
    .map(([id, { published, where, status, erratum }]) => {
      for (const key of erratum?.match(/E\d+/g) ?? []) if (!errata[key]) throw new Error(`${name} lacks ${key}.`);
      const { unit } = parseQuantity(published, '.');
      const ours = `${Number(fromSi(si(id), unit).toPrecision(5))} ${unit.text}`.trim();
      return [code(id), published, ours, where, erratum ?? status].map((text) => text?.replace(/\*/g, '·'));
    });
  return [
    `<details><summary>${name}: ${rows.length} published figures</summary>`,
    table(['Result', 'Published', 'railcalc', 'Where', 'Status'], rows),
    '</details>',
  ];
}

async function section({ id }) {
  const { source, notes, errata } = loadCase(`${id}.errata`);
  const names = caseNames.filter((name) => loadCase(name).method === id);
  return [
    `## ${id}`,
    `Source: ${source}.`,
    notes,
    table(['Erratum', 'Where and why the source differs'], Object.entries(errata)),
    await Promise.all(names.map((name) => comparison(name, errata))),
  ];
}

export async function validationPage(methods) {
  const counts = caseNames.map((name) => [
    `[${name}](../test/cases/${name}.json)`,
    loadCase(`${name}.expected`).verdict,
    ...STATUSES.map((status) => valuesOf(name).filter(([, value]) => value.status === status).length),
  ]);
  return page(
    '# Validation',
    INTRODUCTION,
    table(['Case', 'Verdict', 'Agrees', 'Fitted', 'Erratum', 'Unpublished'], counts),
    await Promise.all(methods.map(section)),
  );
}
