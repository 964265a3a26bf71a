// Bundles the editor's page with its libraries and fonts, so that it needs no network.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

export async function bundleEditor() {
  rmSync('dist/editor', { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ['main.ts', 'page.css', 'index.html', 'report.html', 'icon.svg'].map(
      (name) => `src/editor/page/${name}`,
    ),
    outdir: 'dist/editor',
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: ['chrome120', 'firefox121', 'safari17.2'],
    logLevel: 'warning',
  });
  writeFileSync('dist/editor/licences.txt', licencesOf(Object.keys(metafile.inputs)));
}

function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders]
    .map((folder) => {
      const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
    })
    .sort()
    .join('\n\n');
}
