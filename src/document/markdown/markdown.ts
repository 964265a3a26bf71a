import MarkdownIt from 'markdown-it';
import { escapeMarkup } from '../../base/escape.js';
import { tie } from '../typography.js';
import { directiveRule } from './directives.js';
import { environmentOf, placedIn, type Environment } from './environment.js';
import { blockMathsRule, inlineMathsRule } from './maths.js';
import { inlinePicture, placesRule, structureRule } from './structure.js';

const markdown = new MarkdownIt({ html: false, typographer: true }).disable('replacements');
markdown.block.ruler.before('fence', 'block-maths', blockMathsRule, { alt: ['paragraph', 'list', 'blockquote'] });
markdown.inline.ruler.before('escape', 'inline-maths', inlineMathsRule);
markdown.inline.ruler.before('link', 'directive', directiveRule);
markdown.core.ruler.push('places', placesRule);
markdown.core.ruler.push('structure', structureRule);
// Every address is let through here, to be refused with a message and not printed as raw Markdown.
markdown.validateLink = () => true;

/** In characters: more than three lines, so that a page break can leave two on each side. */
const LONG_PARAGRAPH = 340;

const { rules } = markdown.renderer;
rules['paragraph_open'] = (tokens, index, options) => {
  const length = tokens[index + 1]?.children?.reduce((sum, { content }) => sum + content.length, 0) ?? 0;
  if (length > LONG_PARAGRAPH) tokens[index]?.attrSet('class', 'long');
  return markdown.renderer.renderToken(tokens, index, options);
};
rules['fragment'] = (tokens, index, _, env) => {
  const { fragment, origin = {} } = placedIn(tokens[index]) ?? {};
  return environmentOf(env).scope.writer.attempt(origin, () => fragment?.html(origin) ?? '');
};
rules['text'] = (tokens, index, _, env) => {
  const endsLine = tokens[index + 1]?.type === 'softbreak';
  return escapeMarkup(
    tie(`${tokens[index]?.content}${endsLine ? '\n' : ''}`, environmentOf(env).scope.writer.language),
  );
};
rules['softbreak'] = (tokens, index) => (tokens[index - 1]?.type === 'text' ? '' : '\n');
rules['image'] = (tokens, index, _, env) => (tokens[index] ? inlinePicture(environmentOf(env), tokens[index]) : '');
rules['table_open'] = (tokens, index) => {
  const caption = (tokens[index]?.meta as { caption?: () => string } | null)?.caption?.() ?? '';
  return `<div class="table prose">${caption}<div data-fit><table>`;
};
rules['table_close'] = () => '</table></div></div>';

export function renderMarkdown(text: string, env: Environment): string {
  markdown.options.quotes = env.scope.writer.language.common.get('language.quotes');
  return markdown.render(text, env);
}
