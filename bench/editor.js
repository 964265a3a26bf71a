// From a keystroke in the editor's form to the frame that shows the new checks and the new report.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { median } from './measure.js';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The tests' browser, whose code is TypeScript. */
async function launchBrowser() {
  const outfile = fromRoot('node_modules/.cache/railcalc/browser.mjs');
  const entryPoints = [fromRoot('test/editor/browser.ts')];
  await build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  return (await import(pathToFileURL(outfile).href)).launch();
}

/* global window, document, MutationObserver, requestAnimationFrame */
function watchForNextReport() {
  const report = document.getElementById('report').contentDocument.body;
  const checks = document.getElementById('checks');
  const before = checks.textContent;
  window.measured = new Promise((resolve, reject) => {
    let pressed;
    window.addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true });
    const observer = new MutationObserver(() => {
      observer.disconnect();
      if (checks.textContent === before) reject(new Error('The checks did not change.'));
      // A task after the next frame's callbacks runs once that frame has been laid out and painted.
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    observer.observe(report, { subtree: true, childList: true, characterData: true });
  });
}

/** Types over one digit of the axle's journal mass, which changes nearly every number in the report. The median seconds. */
export async function keystrokeSeconds(rounds = 21) {
  const folder = mkdtempSync(join(tmpdir(), 'railcalc-bench-'));
  copyFileSync(fromRoot('inputs/axle-y25.json'), join(folder, 'axle.json'));
  const args = [fromRoot('dist/cli.js'), 'serve', folder, '--port', '0'];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const printed = once(server.stdout, 'readable');
  let browser;
  try {
    browser = await launchBrowser();
    await printed;
    const page = await browser.newPage();
    await page.goto(`${String(server.stdout.read()).trim()}#axle.json`);
    await page.waitForSelector('#checks li');
    const field = await page.waitForSelector('[name="data.journalMass"]');
    await field.focus();
    const times = [];
    for (let round = 0; round < rounds; round++) {
      await pause(300);
      await field.evaluate((input) => input.setSelectionRange(1, 2));
      await page.evaluate(watchForNextReport);
      await page.keyboard.press(String((round + 2) % 10));
      times.push((await page.evaluate(() => window.measured)) / 1000);
    }
    return median(times);
  } finally {
    await browser?.close();
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
