// Bundles the source in chunks, so that a command loads only the code that it uses.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleEditor } from './bundle-editor.js';
import { licencesOf } from './licences.js';

/** Every command loads these, and Node is slow to find their many small files. */
const BUNDLED = ['zod', 'd3-array'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist/chunks', { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: ['src/cli.ts', 'src/index.ts'],
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  metafile: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});
writeFileSync('dist/licences.txt', licencesOf(metafile));

await bundleEditor();
