// Helps the suites drive pages, in ways that all three engines allow.
import assert from 'node:assert/strict';
import { eventually } from '../support/e2e.mjs';

function collectProblems() {
  window.problems = [];
  for (const level of ['error', 'warn']) console[level] = (...parts) => window.problems.push(parts.join(' '));
  addEventListener(
    'error',
    ({ message, target }) => window.problems.push(message ?? `${target.src ?? target.href} did not load`),
    true,
  );
  addEventListener('unhandledrejection', ({ reason }) => window.problems.push(`${reason}`));
}

/** Makes a page list its errors and warnings in `window.problems`, from before its first script. */
export const watched = (html) => html.replace('<head>', () => `<head><script>(${collectProblems})()</script>`);

/** All but the notice that Lit gives in every development build. */
export const problemsIn = (browser) =>
  browser.evaluate(() => window.problems.filter((problem) => !problem.startsWith('Lit is in dev mode')));

export function boxOf(browser, selector) {
  return browser.evaluate((selector) => document.querySelector(selector).getBoundingClientRect().toJSON(), selector);
}

/** Moves the mouse to where an element's pose is `x`, at half its height. */
export async function pointAt(browser, selector, x) {
  const { left, top, width, height } = await boxOf(browser, selector);
  await browser.mouseMove(Math.round(left + (width * (x + 1)) / 2), Math.round(top + height / 2));
}

/** Waits until each element's centre is this many px to the right of where the layout put it. */
export function expectTravel(browser, selector, expectedPx) {
  return eventually(async () => {
    const travelPx = await browser.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)].map((layer) => {
          const { left, width } = layer.getBoundingClientRect();
          const restPx = layer.offsetParent.getBoundingClientRect().left + layer.offsetLeft + layer.offsetWidth / 2;
          return left + width / 2 - restPx;
        }),
      selector,
    );
    const isClose =
      travelPx.length === expectedPx.length && travelPx.every((px, i) => Math.abs(px - expectedPx[i]) < 1);
    assert.ok(isClose, `${selector} travelled [${travelPx}], not [${expectedPx}]`);
  });
}

export function frames(browser, count) {
  return browser.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);
}

/** What has shifted since the page opened. Only Chromium tells. */
export function layoutShifts(browser) {
  return browser.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().flatMap(({ sources }) => sources.map(({ node }) => node?.outerHTML ?? node?.data));
  });
}

export async function clickOn(browser, selector) {
  await pointAt(browser, selector, 0);
  await browser.mouseDown();
  await browser.mouseUp();
}

/** For a page with `data-xl-speed="0.5"` in its first screen, and `data-xl-reveal` at its end. */
export async function expectScrollEffects(browser) {
  const top = async () => (await boxOf(browser, '[data-xl-speed]')).top;
  const opacity = () => browser.evaluate(() => getComputedStyle(document.querySelector('[data-xl-reveal]')).opacity);
  const atRest = await top();
  await eventually(async () => assert.equal(await opacity(), '0'));
  await browser.evaluate(() => scrollTo(0, 200));
  await eventually(async () => assert.equal(Math.round(atRest - (await top())), 100));
  await browser.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await eventually(async () => assert.equal(await opacity(), '1'));
}
