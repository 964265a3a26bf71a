#!/usr/bin/env node
import { Command } from 'commander';
import { build } from './build/build.js';
import { calculate } from './methods/calculate.js';
import { resultsOf } from './methods/results.js';
import { InputError } from './base/errors.js';

const program = new Command('railcalc');
program
  .command('build <input>')
  .option('--out <dir>')
  .option('--lang <l>')
  .option('--style <s>')
  .option('--html')
  .option('--templates <dir>')
  .action(async (input: string, o) => {
    const { files, notices } = await build(input, { ...o, language: o.lang });
    console.log([...files, ...notices].join('\n'));
  });
program
  .command('calc <input>')
  .option('--json')
  .action(async (input: string) => console.log(JSON.stringify(resultsOf(await calculate(input)), null, 2)));
await program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exitCode = 2;
});
