import type { Inspection } from '../../protocol.js';
import { h, type Child } from '../dom.js';
import { verdictIcon } from './strip.js';

const finding = (kind: string, title: string, text: string): Child =>
  h('p', { id: 'finding', class: kind, role: 'alert' }, h('strong', {}, verdictIcon(kind), title), ' ', text);

function tableView({ title, rows, count }: NonNullable<Inspection['comparison']>['tables'][number]): Child {
  const heads = [title, 'In the report', 'In the input', 'Change'].map((head) => h('th', { scope: 'col' }, head));
  const lines = rows.map(({ id, name, cells }) =>
    h(
      'tr',
      {},
      h('td', {}, name ? [name, ' ', h('span', { class: 'help' }, id)] : id),
      cells.map((cell) => h('td', {}, cell)),
    ),
  );
  return [
    h('table', {}, h('thead', {}, h('tr', {}, heads)), h('tbody', {}, lines)),
    count > rows.length && h('p', { class: 'help' }, `${count - rows.length} more differ.`),
  ];
}

/** `found` is a text where the file could not be examined at all. */
export function inspectionView(found: Inspection | string, open?: string): Child {
  if (typeof found === 'string') return finding('neither', 'Not verified.', found);
  const { mismatch, facts, comparison } = found;
  if (mismatch) return finding('fail', 'The report does not match its record.', mismatch);
  return [
    finding('pass', 'The report is consistent.', 'That shows that it agrees with itself, not who made it.'),
    h(
      'dl',
      {},
      facts.map(([heading, text]) => [h('dt', {}, heading), h('dd', {}, text)]),
    ),
    !comparison && h('p', { class: 'hint help' }, 'Drop it on an open input to see how the two differ.'),
    comparison && [
      h('h3', {}, `Compared with ${open}`),
      comparison.summary.map((text) => h('p', {}, text)),
      comparison.tables.map(tableView),
    ],
  ];
}
