import { once } from 'node:events';
import { statSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { median, seconds, startNode } from './measure.js';
import { customInput } from './work.js';

/** The seconds from saving an input to its new PDF, under `--watch`, and those of the peer, which runs in between. */
export async function rebuildSeconds(args, input, pdf, peer, rounds) {
  const child = startNode([...args, '--watch']);
  child.stderr.resume();
  const writtenAt = () => statSync(pdf, { throwIfNoEntry: false })?.mtimeMs;
  const replaced = async (before) => {
    while (writtenAt() === before) {
      if (child.exitCode !== null) throw new Error('The watching process ended.');
      await pause(5);
    }
  };
  await replaced(writtenAt());
  const [times, peerTimes] = [[], []];
  for (let round = 1; round <= rounds; round++) {
    await pause(500);
    peerTimes.push(await seconds(peer));
    const [before, start] = [writtenAt(), performance.now()];
    writeFileSync(input, customInput(300, 20000 + round));
    await replaced(before);
    times.push((performance.now() - start) / 1000);
  }
  child.kill('SIGINT');
  await once(child, 'close');
  return [median(times), median(peerTimes)];
}
