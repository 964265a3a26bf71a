import { h, type Child } from '../dom.js';
import type { ReportFrame } from '../report-frame.js';

/** Scrolls the report to a chapter. It shows its own name again once it is left, as the reader may scroll on. */
export function chaptersView(frame: ReportFrame): Child {
  const { chapters } = frame;
  return h(
    'select',
    {
      id: 'chapters',
      'aria-label': 'Go to a chapter of the report',
      disabled: chapters.length === 0,
      onchange: ({ currentTarget }) => frame.goTo(currentTarget.value),
      onblur: ({ currentTarget }) => void (currentTarget.value = ''),
    },
    h('option', { value: '', hidden: true }, 'Go to chapter…'),
    chapters.map(({ id, title }) => h('option', { value: id }, title)),
  );
}
