// A browser to use the editor in. The printer's own cannot serve, as it reaches no address at all.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type LaunchOptions } from 'puppeteer-core';
import { installedPlaces } from '../../src/pdf/browser/installed.js';
import { FONT_CONFIG } from '../../src/pdf/browser/font-config.js';
import { findUnpacked, hasPackagedBrowser, unpack } from '../../src/pdf/browser/packaged.js';

export async function launch(options: LaunchOptions = {}) {
  const { env, platform } = process;
  const home = !env.RAILCALC_BROWSER && hasPackagedBrowser && (findUnpacked(env) ?? (await unpack(env)));
  return puppeteer.launch({
    executablePath: home
      ? join(home, 'chromium')
      : env.RAILCALC_BROWSER || installedPlaces(platform, env).find((place) => existsSync(place)),
    // The packaged libraries, as the machine may have nothing but Node.
    env: { ...env, ...(home && { FONTCONFIG_FILE: join(home, FONT_CONFIG), LD_LIBRARY_PATH: join(home, 'lib') }) },
    headless: home ? 'shell' : true,
    pipe: true,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    defaultViewport: { width: 1280, height: 720 },
    // It opens only the editor's own page.
    args: [
      '--no-sandbox',
      '--disable-gpu',
      '--disable-software-rasterizer',
      '--font-render-hinting=none',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
    ...options,
  });
}
