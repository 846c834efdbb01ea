import { openPuppeteer } from './puppeteer-driver.mjs';
import { openWebKit } from './webkit-driver.mjs';

const VIEWPORT = { width: 1000, height: 700 };

/**
 * Starts one of the browsers from `findBrowsers()`. Every engine gives the same interface, with trusted input:
 * open, evaluate, mouseMove, mouseDown, mouseUp, keyDown, keyUp, screenshot (a base64 PNG) and close.
 * Chromium also has `devtools(method, params)`; it and Firefox have Puppeteer's `page`, and take its launch `options`.
 */
export function openDriver(found, options) {
  return (found.name === 'webkit' ? openWebKit : openPuppeteer)(found, VIEWPORT, options);
}
