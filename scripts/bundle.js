// Bundles the source in chunks, so that a command loads only the code that it uses.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleEditor } from './bundle-editor.js';

rmSync('dist/chunks', { recursive: true, force: true });

await build({
  entryPoints: ['src/cli.ts', 'src/index.ts'],
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});

await bundleEditor();
