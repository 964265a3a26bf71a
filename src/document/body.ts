/** The numbered chapters and the appendices, in their order. */
import type { Path } from '../base/errors.js';
import { suggest } from '../base/nearest.js';
import type { Check, Value } from '../calc/trace.js';
import type { DocumentSettings } from '../input/document-schema.js';
import { chapterHtml } from './chapter.js';
import { contentHtml } from './content.js';
import { checkHtml, stepHtml } from './equation.js';
import { safe } from './handlebars.js';
import { outlineHtml } from './outline.js';
import type { Scope } from './scope.js';

interface Chapter {
  id: string;
  /** Empty if there is nothing to say. */
  html(): string;
}

type Own = NonNullable<DocumentSettings['appendices']>[number];

function titled({ writer }: Scope, id: string, title: string, body: () => string): Chapter {
  const html = (): string => {
    const target = writer.numbering.heading(1, writer.text(title), `sec:${id}`);
    return writer.partial('heading', { ...target, title: safe(target.title) }) + body();
  };
  return { id, html };
}

function usersChapter(scope: Scope, { id, title, text }: Own, path: Path): Chapter {
  const { writer } = scope;
  const chapter = titled(scope, id ?? path.slice(1).join('-'), writer.language.pick(title), () =>
    contentHtml(scope, text, [...path, 'text']),
  );
  return { ...chapter, html: () => writer.attempt({ path }, chapter.html) };
}

function standardChapters(scope: Scope, settings: DocumentSettings, supplements: readonly Scope[]): Chapter[] {
  const { view, report, writer } = scope;
  const common = (name: string): string => chapterHtml(scope, name, `texts/${writer.language.code}/${name}.md`);
  const fixed = (id: string, body: () => string): Chapter => titled(scope, id, view.text(`heading.${id}`), body);
  const own = (key: 'introduction' | 'conclusion'): string | undefined =>
    settings[key] && contentHtml(scope, settings[key], ['document', key]);
  const chaptersOf = (one: Scope): Chapter[] =>
    one.report.chapters.map((id) => ({ id, html: () => chapterHtml(one, id) }));
  const { checks, warnings } = view.ledger.trace;
  return [
    fixed('introduction', () => own('introduction') ?? chapterHtml(scope, 'introduction')),
    fixed('scope', () => chapterHtml(scope, 'scope') + common('conventions')),
    ...(report.listsInputs === false ? [] : [fixed('inputs', () => common('inputs'))]),
    ...chaptersOf(scope),
    ...(report.outline?.(view) ?? []).map(({ id, parts }) => ({ id, html: () => outlineHtml(scope, parts) })),
    ...(checks.length || warnings.length ? [fixed('results', () => common('results'))] : []),
    ...supplements.flatMap(chaptersOf),
    fixed('conclusion', () => chapterHtml(scope, 'conclusion') + (own('conclusion') ?? '')),
  ];
}

export function chaptersHtml(scope: Scope, settings: DocumentSettings, supplements: readonly Scope[]): string {
  const { writer } = scope;
  const chapters = standardChapters(scope, settings, supplements);
  const refuse = (path: Path, id: string, atKey?: boolean): void => {
    const ids = chapters.map((chapter) => chapter.id);
    writer.problems.push({
      path,
      atKey,
      message: `There is no chapter "${id}".${suggest(id, ids) || ` There are: ${ids.join(', ')}.`}`,
    });
  };
  const latest = new Map<string, string>();
  settings.chapters?.forEach((given, index) => {
    const path = ['document', 'chapters', index];
    const chapter = usersChapter(scope, given, path);
    const after = given.after ?? 'introduction';
    const place = chapters.findIndex(({ id }) => id === (latest.get(after) ?? after));
    if (place < 0) return refuse([...path, 'after'], after);
    chapters.splice(place + 1, 0, chapter);
    latest.set(after, chapter.id);
  });
  const remarks = new Map(Object.entries(settings.remarks ?? {}));
  for (const id of remarks.keys())
    if (!chapters.some((chapter) => chapter.id === id)) refuse(['document', 'remarks', id], id, true);
  const set = chapters.map(({ id, html }) => {
    const remark = remarks.get(id);
    return html() + (remark ? contentHtml(scope, remark, ['document', 'remarks', id]) : '');
  });
  return set.join('\n');
}

export function appendicesHtml(scope: Scope, settings: DocumentSettings): string {
  scope.writer.numbering.startAppendices();
  const appendices = (settings.appendices ?? []).map((given, index) =>
    usersChapter(scope, given, ['document', 'appendices', index]),
  );
  if (settings.detail === 'full')
    appendices.push(titled(scope, 'all-steps', scope.view.text('heading.allSteps'), () => allSteps(scope)));
  return appendices.map(({ html }) => html()).join('\n');
}

function allSteps({ writer, view }: Scope): string {
  const { language, ledger } = writer;
  const lead = (words: string, { id }: Value | Check): string =>
    writer.partial('step-lead', { words: safe(words), id });
  const steps = ledger.trace.values
    .filter((value) => value.kind !== 'input')
    .map((step) => {
      const meaning = language.meaning(step);
      return lead(meaning ? writer.words(language.withSubjects(meaning, step)) : '', step) + stepHtml(writer, step);
    });
  const checks = ledger.trace.checks.map(
    (check) => lead(writer.words(language.checkName(check)), check) + checkHtml(writer, check),
  );
  return `<p>${writer.text(view.text('words.allSteps'))}</p>${steps.join('')}${checks.join('')}`;
}
