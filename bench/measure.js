import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const SAMPLE_EVERY_MS = 100;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** Nothing for a process that has just ended. */
function orNothing(read) {
  try {
    return read();
  } catch {
    return '';
  }
}

function withDescendants(pid) {
  const threads = [...orNothing(() => readdirSync(`/proc/${pid}/task`))];
  const children = threads.map((thread) =>
    orNothing(() => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8')),
  );
  return [pid, ...(children.join(' ').match(/\d+/g) ?? []).flatMap(withDescendants)];
}

/** The proportional set size of a process and all below it, so that shared pages count once. */
function megabytesOf(pid) {
  const sizes = withDescendants(pid).map((one) => orNothing(() => readFileSync(`/proc/${one}/smaps_rollup`, 'utf8')));
  return sizes.reduce((sum, text) => sum + Number(/^Pss:\s+(\d+)/m.exec(text)?.[1] ?? 0) * 1.024e-3, 0);
}

export const startNode = (args) => spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });

async function finished(child) {
  let messages = '';
  child.stderr.on('data', (chunk) => (messages += chunk));
  const [status] = await once(child, 'close');
  // 1 is a design that fails its checks.
  if (status !== 0 && status !== 1) throw new Error(`${child.spawnargs.join(' ')} ended with ${status}:\n${messages}`);
}

/** The seconds that a Node process takes from start to end. */
export async function seconds(args) {
  const start = performance.now();
  await finished(startNode(args));
  return (performance.now() - start) / 1000;
}

/** Its memory over time in MB, with the browser's. Sampling slows it, so this is a run of its own. Linux only. */
export async function memory(args) {
  if (!existsSync('/proc/self/smaps_rollup')) return [];
  const child = startNode(args);
  const samples = [];
  const timer = setInterval(() => samples.push(megabytesOf(child.pid)), SAMPLE_EVERY_MS);
  await finished(child).finally(() => clearInterval(timer));
  return samples;
}
