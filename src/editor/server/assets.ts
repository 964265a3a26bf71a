import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { packageRoot } from '../../base/package.js';
import { REPORT_POLICY, type Reply } from './http.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The bundled page, by address. It is read once, so that no address ever becomes a path. */
export function loadAssets(): Map<string, Reply> {
  const folder = join(packageRoot, 'dist', 'editor');
  return new Map(
    readdirSync(folder).map((name) => [
      name === 'index.html' ? '/' : `/${name}`,
      {
        type: TYPES[extname(name)] ?? 'text/plain',
        content: readFileSync(join(folder, name)),
        policy: name === 'report.html' ? REPORT_POLICY : undefined,
      },
    ]),
  );
}
