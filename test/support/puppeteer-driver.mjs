import puppeteer from 'puppeteer-core';
import { unpackShell } from './find-browsers.mjs';

const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  // The address bar's pop-ups are pages too, which cost a second of CPU at every launch.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI',
  '--enable-unsafe-swiftshader',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Each test opens a tab, and starting a process for it takes longer than most pages do. */
const FIREFOX_PREFERENCES = {
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
};

export function launch({ name, path }, options) {
  if (name === 'firefox')
    return puppeteer.launch({
      browser: 'firefox',
      executablePath: path,
      extraPrefsFirefox: FIREFOX_PREFERENCES,
      ...options,
    });
  if (name === 'chromium') return puppeteer.launch({ executablePath: path, args: CHROMIUM_FLAGS, ...options });
  const shell = unpackShell();
  const args = [...CHROMIUM_FLAGS, '--use-gl=angle', '--use-angle=swiftshader', '--in-process-gpu'];
  return puppeteer.launch({ executablePath: shell.path, env: shell.env, headless: 'shell', args, ...options });
}

/** Drives Chromium or Firefox. See driver.mjs for the interface. */
export async function openPuppeteer(found, viewport, options) {
  const browser = await launch(found, options);
  let page;
  let session;
  return {
    name: found.name,
    get page() {
      return page;
    },
    async open(url) {
      // A new tab each time, so that no emulation or held button carries over.
      const previous = page;
      page = await browser.newPage();
      session = undefined;
      await previous?.close();
      await page.setViewport(viewport);
      await page.goto(url);
    },
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    mouseMove: (x, y) => page.mouse.move(x, y),
    mouseDown: () => page.mouse.down(),
    mouseUp: () => page.mouse.up(),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    screenshot: () =>
      page.screenshot({
        encoding: 'base64',
        captureBeyondViewport: false,
        optimizeForSpeed: found.name !== 'firefox' || undefined,
      }),
    async devtools(method, params) {
      session ??= await page.createCDPSession();
      return session.send(method, params);
    },
    close: () => browser.close(),
  };
}
