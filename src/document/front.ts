/** What the title pages and the front matter print. */
import { governing, verdictOf, type Localised } from '../calc/trace.js';
import type { Content, DocumentSettings } from '../input/document-schema.js';
import { Language } from '../language/language.js';
import { chapterHtml } from './chapter.js';
import { contentHtml, languagesOf } from './content.js';
import { safe } from './handlebars.js';
import { pictureHtml } from './markdown/pictures.js';
import type { Scope } from './scope.js';
import { utilisationTable } from './tables/checks.js';
import { tableHtml } from './tables/table.js';

export function titleOf({ view }: Scope, { title }: DocumentSettings): string {
  return title === undefined ? view.text('method.title') : view.language.pick(title);
}

export function keywordsOf({ keywords = [] }: DocumentSettings, code: string, own: string): string[] {
  return Array.isArray(keywords) ? (code === own ? keywords : []) : (keywords[code] ?? []);
}

/** The title, and the details that both styles print with it. */
export function identity(scope: Scope, settings: DocumentSettings, date: string): Record<string, unknown> {
  const { writer, view } = scope;
  const { language } = view;
  const pick = (text?: Localised): unknown => text && safe(writer.text(language.pick(text)));
  const { logo, title = '' } = settings;
  const otherCode = languagesOf(title, language.code).find(
    (code) => typeof title !== 'string' && title[code] !== language.pick(title),
  );
  const signatories = (['prepared', 'checked', 'approved'] as const).map((duty) => {
    const given = settings[duty];
    const {
      name,
      role,
      date: signed,
    } = typeof given === 'object' ? given : { name: given, role: undefined, date: undefined };
    return { duty: view.text(`title.${duty}`), name, role: pick(role), date: signed && language.date(signed) };
  });
  return {
    title: pick(titleOf(scope, settings)),
    otherTitle: otherCode && typeof title !== 'string' ? { language: otherCode, text: title[otherCode] } : undefined,
    subtitle: pick(settings.subtitle),
    methodTitle: settings.title && view.text('method.title'),
    organisation: pick(settings.organisation),
    logo:
      logo &&
      safe(writer.attempt({ path: ['document', 'logo'] }, () => pictureHtml(writer, logo, view.text('title.logo')))),
    number: settings.number,
    revision: settings.revision,
    date: language.date(date),
    signatories,
    revisions: settings.revisions?.map((one) => ({
      ...one,
      date: one.date && language.date(one.date),
      description: pick(one.description),
    })),
  };
}

export function summary(scope: Scope, supplements: readonly (Scope & { summary?: string })[]): Record<string, unknown> {
  const { writer, view } = scope;
  const { trace, get } = view.ledger;
  const worst = governing(trace.checks);
  return {
    passed: verdictOf(trace) === 'pass',
    checkCount: trace.checks.length,
    failedCount: trace.checks.filter((check) => !check.pass).length,
    governing: worst && {
      name: safe(writer.words(view.language.checkName(worst))),
      utilisation: writer.language.utilisation(worst),
    },
    findings: safe(
      chapterHtml(scope, 'summary') +
        supplements.map((one) => (one.summary ? chapterHtml(one, one.summary) : '')).join(''),
    ),
    warnings: trace.warnings.map((warning) => safe(writer.words(view.language.warning(warning, get)))),
    checks: worst && safe(tableHtml(writer, utilisationTable(view))),
  };
}

/** The abstract and keywords in each language given, with the numbers and quotation marks of that language. */
export function abstracts(scope: Scope, settings: DocumentSettings): object[] {
  const { abstract, keywords } = settings;
  const own = scope.view.language;
  const inAbstract = abstract ? languagesOf(abstract, own.code) : [];
  const codes = [...new Set([...inAbstract, ...(keywords ? languagesOf(keywords, own.code) : [])])];
  return codes.map((code) => {
    const language = own.templates.list('texts').includes(code)
      ? new Language(own.templates, code, own.methodId, own.digits)
      : own;
    const text: Content | undefined =
      inAbstract.includes(code) && abstract ? (Reflect.get(Object(abstract), code) ?? abstract) : undefined;
    const path = ['document', 'abstract', ...(text === abstract ? [] : [code])];
    return {
      language: code,
      heading: language.common.get('heading.abstract'),
      text: text && safe(scope.writer.inLanguage(language, () => contentHtml(scope, text, path))),
      keywordsHeading: language.common.get('heading.keywords'),
      keywords: keywordsOf(settings, code, own.code).join(', '),
    };
  });
}

export function thesisDetails(scope: Scope, { thesis = {} }: DocumentSettings, date: string): Record<string, unknown> {
  const { view, writer } = scope;
  const pick = (text?: Localised): string | undefined => text && view.language.pick(text);
  const markdown = (key: string, content?: Content): unknown =>
    content && safe(contentHtml(scope, content, ['document', 'thesis', key]));
  const { declaration } = thesis;
  const kind = pick(thesis.kind);
  return {
    ...Object.fromEntries(
      (['university', 'faculty', 'department', 'programme', 'place'] as const).map((key) => [key, pick(thesis[key])]),
    ),
    kind: kind && (view.texts.find(`thesisKind.${kind.toLowerCase()}`) ?? kind),
    author: thesis.author,
    supervisor: thesis.supervisor,
    year: thesis.year ?? date.slice(0, 4),
    assignment: markdown('assignment', thesis.assignment),
    declaration:
      declaration === true
        ? safe(`<p>${writer.text(view.text('words.declaration'))}</p>`)
        : markdown('declaration', declaration || undefined),
    acknowledgements: markdown('acknowledgements', thesis.acknowledgements),
  };
}
