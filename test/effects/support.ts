// Pages with scroll effects, for tests that run inside the page. The view is 700 px tall.
import { expect, fixture } from '@open-wc/testing';
import '../../src/scroll.js';
import { eventually, frames } from '../support/checks.js';

export const gap = (px) => `<div style="height: ${px}px"></div>`;

/** A page with `content` at `topPx`. The effects have been applied when it resolves. */
export async function pageWith(content, topPx = 1500, afterPx = 2000) {
  scrollTo(0, 0);
  const page = await fixture(`<div style="overflow-anchor: none">${gap(topPx)}${content}${gap(afterPx)}</div>`);
  await Promise.all([...page.querySelectorAll('img:not([loading])')].map((image) => image.decode()));
  await frames(4);
  return page;
}

/** Each step is [scroll position, top of the element in the viewport]. */
export async function expectTops(element, steps, scroller = document.documentElement) {
  for (const [scrollPx, topPx] of steps) {
    scroller.scrollTop = scrollPx;
    await frames(2);
    await eventually(() => expect(element.getBoundingClientRect().top, `at ${scrollPx}`).to.be.closeTo(topPx, 1), 5000);
  }
}

export const scrollSize = ({ scrollWidth, scrollHeight } = document.documentElement) => [scrollWidth, scrollHeight];
