import { statusOfVerdict, type Status } from '../base/status.js';
import { build, type BuildOptions } from '../build/build.js';
import { inputOf, methodsOf, type InputFlags } from './flags.js';
import { print, tellNotices } from './terminal.js';

export async function run(path: string, flags: InputFlags & BuildOptions & { lang?: string }): Promise<Status> {
  const options = { ...flags, ...(await methodsOf(flags)), language: flags.lang };
  const { files, notices, results } = await build(inputOf(path, flags), options);
  tellNotices(notices);
  print(files.join('\n'));
  return statusOfVerdict(results.verdict);
}
