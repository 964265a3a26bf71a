import { describePath, type Problem } from '../../../base/errors.js';
import { button, h, plural, type Child } from '../dom.js';

export function problemsView(problems: readonly Problem[], open: string, goTo: (problem: Problem) => void): Child {
  const items = problems.map((problem) => {
    const { file, line, path, message } = problem;
    const place = [file !== open && file, line && `line ${line}`, path && describePath(path)]
      .filter(Boolean)
      .join(', ');
    const content = [place && h('b', {}, place), ' ', message];
    return h('li', {}, file === open ? button(content, () => goTo(problem)) : h('p', {}, content));
  });
  return items.length > 0 && h('ul', { 'aria-label': plural(items.length, 'problem') }, items);
}
