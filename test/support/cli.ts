// Runs the bundled program as a user would.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** In `env`, it makes any start of a browser end in exit status 3. */
export const NO_BROWSER = { RAILCALC_BROWSER: '/nonexistent/browser' };

interface Options {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

const folders: string[] = [];
const running = new Set<ReturnType<typeof spawn>>();

afterAll(() => {
  for (const child of running) child.kill();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Writes files by their paths in a folder. An object is written as JSON. */
export function put(folder: string, files: Record<string, string | Uint8Array | object>): void {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? (content as string) : JSON.stringify(content, null, 2));
  }
}

/** A new folder with these files. It is removed after the test file. */
export function folderWith(files: Parameters<typeof put>[1] = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'railcalc-test-')));
  folders.push(folder);
  put(folder, files);
  return folder;
}

/** Starts railcalc. `output` grows as it runs, and `ended` gives all of it with the exit status. */
export function start(args: string[], { cwd, env }: Options = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });
  running.add(child);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (chunk) => (output[stream] += chunk));
  const ended = new Promise<typeof output & { status: number | null; signal: string | null }>((resolve) =>
    child.on('close', (status, signal) => {
      running.delete(child);
      resolve({ ...output, status, signal });
    }),
  );
  return { child, output, ended };
}

/** Runs railcalc to its end: `{ status, stdout, stderr }`. */
export const railcalc = (args: string[], options?: Options) => start(args, options).ended;

/** Waits until `find` gives something, and returns that. */
export async function until<T>(find: () => T, seconds = 90): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline;) {
    const found = find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Waited in vain for ${find}`);
}
