import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

/** The package's own folder, whether this code runs from the source or from the bundle. */
export const packageRoot = findRoot(dirname(fileURLToPath(import.meta.url)));

export const templatesRoot = join(packageRoot, 'templates');

export const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string };
