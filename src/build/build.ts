import { join, parse } from 'node:path';
import { version } from '../base/package.js';
import { renderDocument, type RenderOptions } from '../document/render.js';
import { writeFiles, type OutputFile } from '../files/write.js';
import type { Input } from '../input/input.js';
import { calculate } from '../methods/calculate.js';
import { templatesFor, type MethodOptions } from '../methods/index.js';
import { resultsOf, type Results } from '../methods/results.js';
import { finishPdf } from '../pdf/finish.js';
import { Printer } from '../pdf/printer.js';

export interface BuildOptions extends MethodOptions, Pick<RenderOptions, 'language' | 'style'> {
  /** By default `reports`. */
  out?: string;
  html?: boolean;
  templates?: string;
  browser?: string;
}

export async function build(
  pathOrInput: string | Input,
  options: BuildOptions = {},
): Promise<{ files: string[]; results: Results; notices: string[] }> {
  const calculation = await calculate(pathOrInput, options);
  const printer = new Printer({ browser: options.browser });
  try {
    printer.start();
    const templates = templatesFor(calculation.method, options.templates);
    const settings = {
      language: options.language,
      style: options.style,
      templates,
      date: new Date().toISOString().slice(0, 10),
    };
    const { html, metadata, notices } = await renderDocument(calculation, settings);
    const { bytes } = await printer.print(html);
    const stem = join(options.out ?? 'reports', parse(calculation.input.source.file).name);
    const files: OutputFile[] = [
      { path: `${stem}.pdf`, content: finishPdf(bytes, { ...metadata, producer: `railcalc ${version}` }) },
      { path: `${stem}.audit.json`, content: JSON.stringify(calculation.trace, null, 1) },
    ];
    if (options.html)
      files.push({
        path: `${stem}.html`,
        content: (await renderDocument(calculation, { ...settings, linked: true })).html,
      });
    writeFiles(files);
    return { files: files.map(({ path }) => path), results: resultsOf(calculation), notices };
  } finally {
    await printer.close();
  }
}
