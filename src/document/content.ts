import { posix } from 'node:path';
import type { Path } from '../base/errors.js';
import type { Content } from '../input/document-schema.js';
import { renderMarkdown } from './markdown/markdown.js';
import type { Scope } from './scope.js';
import type { Origin } from './writer.js';

type Single = string | { file: string };

function isSingle(content: Content): content is Single {
  return typeof content === 'string' || ('file' in content && typeof content.file === 'string');
}

/** The languages that a text is given in, the document's own first. A single text is in the document's language. */
export function languagesOf(content: string | object, own: string): string[] {
  const codes =
    typeof content === 'string' || Array.isArray(content) || 'file' in content ? [own] : Object.keys(content);
  return codes.toSorted((a, b) => Number(b === own) - Number(a === own));
}

/** The user's Markdown as HTML. `path` is its place in the input, and its highest heading gets `topLevel`. */
export function contentHtml(scope: Scope, content: Content, path: Path, topLevel = 2): string {
  const { writer } = scope;
  if (!isSingle(content)) {
    const code = [writer.language.code, 'en', ...Object.keys(content)].find((one) => Object.hasOwn(content, one)) ?? '';
    return contentHtml(scope, content[code] ?? '', [...path, code], topLevel);
  }
  return writer.attempt({ path }, () => {
    const file = typeof content === 'string' ? undefined : content.file.replaceAll('\\', '/');
    const text = file === undefined ? String(content) : writer.folder.readText(file);
    const originAt = (line: number): Origin =>
      file === undefined ? { path } : { file: posix.join(writer.folder.dir, file), line: line + 1 };
    const env = { scope, originAt, isUsers: true, base: posix.dirname(file ?? ''), fragments: [], topLevel };
    return renderMarkdown(text.replace(/[\ue000-\ue003]/g, '\ufffd'), env);
  });
}
