import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folders in which railcalc may keep what it can make again, best first. */
export function cacheRoots(env: NodeJS.ProcessEnv = process.env): string[] {
  const roots = [join(env.TMPDIR || tmpdir(), `railcalc-cache-${process.getuid?.()}`)];
  try {
    roots.unshift(join(env.XDG_CACHE_HOME || join(env.HOME || homedir(), '.cache'), 'railcalc'));
  } catch {
    // A user with no home folder, as in some containers.
  }
  return roots;
}
