/** Turns headings, lone pictures and captioned tables into numbered parts of the document. */
import type { StateCore, Token } from 'markdown-it';
import { InputError } from '../../base/errors.js';
import { safe } from '../handlebars.js';
import { block, fullLabel } from '../scope.js';
import { environmentOf, place, placedIn, trailingAttributes, type Environment } from './environment.js';
import { pictureFile, pictureHtml } from './pictures.js';

const TABLE_CAPTION = /^(?:Table|Tabulka)?:\s+/;

export function structureRule(state: StateCore): void {
  const env = environmentOf(state.env);
  const levels = state.tokens.filter(({ type }) => type === 'heading_open').map(({ tag }) => Number(tag.slice(1)));
  const shift = env.topLevel - levels.reduce((a, b) => Math.min(a, b), 6);
  const render = (children: Token[]): string => state.md.renderer.renderInline(children, state.md.options, state.env);
  const tokens: Token[] = [];
  for (let index = 0; index < state.tokens.length; index++) {
    const [open, content] = [state.tokens[index], state.tokens[index + 1]];
    if (!open) break;
    const children = content?.children ?? [];
    const origin = env.originAt(open.map?.[0] ?? 0);
    if (open.type === 'heading_open') {
      place(open, { origin, fragment: block(heading(env, Number(open.tag.slice(1)) + shift, children, render)) });
      index += 2;
    } else if (open.type === 'paragraph_open' && isLonePicture(children)) {
      place(open, { origin, fragment: block(() => figure(env, children, render)) });
      index += 2;
    } else if (
      open.type === 'paragraph_open' &&
      state.tokens[index + 3]?.type === 'table_open' &&
      TABLE_CAPTION.test(content?.content ?? '')
    ) {
      Object.assign(state.tokens[index + 3] ?? {}, {
        meta: { caption: () => env.scope.writer.attempt(origin, () => tableCaption(env, children, render)) },
      });
      index += 2;
      continue;
    } else if (open.type === 'paragraph_open' && children.some(isBlock)) {
      for (const token of splitAtBlocks(state, children)) tokens.push(token);
      index += 2;
      continue;
    }
    tokens.push(open);
  }
  state.tokens = tokens;
}

type Render = (children: Token[]) => string;

const isBlock = (token: Token): boolean => placedIn(token)?.fragment.isBlock ?? false;
const isBlank = ({ type, content }: Token): boolean => type === 'softbreak' || (type === 'text' && !content.trim());

/** Takes `{#label …}` off the end of a line. */
function takeAttributes({ scope }: Environment, children: Token[]): ReturnType<typeof trailingAttributes> {
  const last = children.at(-1);
  const found = trailingAttributes(last?.type === 'text' ? last.content : '');
  if (last?.type === 'text') last.content = found.text;
  return { ...found, label: found.label && fullLabel(scope, found.label) };
}

function heading(env: Environment, level: number, children: Token[], render: Render): () => string {
  const { label } = takeAttributes(env, children);
  const { firstLabel } = env;
  env.firstLabel = undefined;
  return () => {
    const target = env.scope.writer.numbering.heading(Math.min(level, 6), render(children), label);
    if (firstLabel) env.scope.writer.numbering.labels.set(firstLabel, target);
    return env.scope.writer.partial('heading', { ...target, title: safe(target.title) });
  };
}

function isLonePicture([first, second, ...rest]: Token[]): boolean {
  return (
    first?.type === 'image' &&
    !rest.length &&
    (!second || (second.type === 'text' && !trailingAttributes(second.content).text.trim()))
  );
}

function figure(env: Environment, children: Token[], render: Render): string {
  const { writer } = env.scope;
  const { label, options } = takeAttributes(env, children);
  const [image] = children;
  const content = safe(
    pictureHtml(writer, pictureFile(env.base, String(image?.attrGet('src'))), image?.content ?? '', options['width']),
  );
  if (!image?.content && label) throw new InputError('A picture with a label needs a caption: ![Caption](file.png).');
  if (!image?.content) return writer.partial('figure', { content });
  const { number, anchor, title } = writer.numbering.next('figure', render(image.children ?? []), label);
  return writer.partial('figure', { number, anchor, caption: safe(title), content });
}

function tableCaption(env: Environment, children: Token[], render: Render): string {
  const { label } = takeAttributes(env, children);
  if (children[0]) children[0].content = children[0].content.replace(TABLE_CAPTION, '');
  const { number, anchor, title } = env.scope.writer.numbering.next('table', render(children), label);
  return env.scope.writer.partial('table-caption', { number, anchor, caption: safe(title) });
}

/** An equation or a figure in a paragraph parts it. */
function splitAtBlocks(state: StateCore, children: Token[]): Token[] {
  const tokens: Token[] = [];
  let run: Token[] = [];
  const endRun = (): void => {
    if (!run.every(isBlank)) {
      const content = Object.assign(new state.Token('inline', '', 0), { children: run });
      tokens.push(new state.Token('paragraph_open', 'p', 1), content, new state.Token('paragraph_close', 'p', -1));
    }
    run = [];
  };
  for (const child of children) {
    if (isBlock(child)) endRun();
    (isBlock(child) ? tokens : run).push(child);
  }
  endRun();
  return tokens;
}

/** Gives every fragment its line, and refuses links that a PDF cannot follow. */
export function placesRule(state: StateCore): void {
  const env = environmentOf(state.env);
  let line = 0;
  const visit = (token: Token): void => {
    line = token.map?.[0] ?? (token.type === 'softbreak' ? line + 1 : line);
    const placed = placedIn(token);
    if (placed) placed.origin ??= env.originAt(line);
    if (token.type === 'link_open') checkLink(env, token, line);
    token.children?.forEach(visit);
  };
  state.tokens.forEach(visit);
}

function checkLink({ scope: { writer }, originAt }: Environment, token: Token, line: number): void {
  const address = String(token.attrGet('href'));
  if (/^(https?|mailto):/i.test(address)) return;
  writer.problems.push({
    ...originAt(line),
    message: `The link "${address}" leads nowhere in a PDF. Use https://…, or {{ref LABEL}}.`,
  });
}

export function inlinePicture({ scope: { writer }, base, originAt }: Environment, token: Token): string {
  return writer.attempt(originAt(0), () =>
    pictureHtml(writer, pictureFile(base, String(token.attrGet('src'))), token.content),
  );
}
