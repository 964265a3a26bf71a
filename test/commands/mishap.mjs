// Loaded before railcalc, it makes one thing go wrong at a fixed point of a build. MISHAP is "WHAT N".
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [what, at] = process.env.MISHAP.split(' ');
const { renameSync, writeFileSync } = fs;
let count = 0;

if (what === 'full') {
  // Part of the Nth file fits on the disk.
  fs.writeFileSync = (file, content, ...rest) => {
    if (typeof file !== 'number' || ++count < Number(at)) return writeFileSync(file, content, ...rest);
    writeFileSync(file, content.slice(0, 100));
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
  };
} else {
  // Before the Nth file takes its place, this process gets a signal, or the browser that it started is killed.
  fs.renameSync = (from, to) => {
    if (++count === Number(at)) {
      if (what === 'crash') process.kill(-parseInt(fs.readFileSync(process.env.BROWSER_PIDS, 'utf8')), 'SIGKILL');
      else process.kill(process.pid, what);
    }
    renameSync(from, to);
  };
}
syncBuiltinESMExports();
