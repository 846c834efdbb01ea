// What a visitor sees.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { eventually } from '../../support/e2e.mjs';

/** The box of an element, brought to the middle of the screen, in the coordinates of the mouse. */
export function centred(frame, selector) {
  return scrolledTo(frame, selector, 'center');
}

async function scrolledTo(frame, selector, block) {
  const element = await frame.waitForSelector(selector);
  await element.evaluate(async (it, block) => {
    it.scrollIntoView({ block, behavior: 'instant' });
    // A stack listens only once it has been told that it is on screen, and observers are told in order.
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(it));
    await new Promise(requestAnimationFrame);
  }, block);
  return element.boundingBox();
}

/** Puts the mouse at pose x, from −1 to 1, halfway down the box. */
export function pointAt(page, box, x) {
  return page.mouse.move(box.x + (box.width * (1 + x)) / 2, box.y + box.height / 2, { steps: 2 });
}

/** Waits until each child of a stack is as far to the right of its centre as expected, in percent of its width. */
export function assertShifts(frame, selector, expected) {
  const measure = (stack) => {
    const centreOf = (element) => element.getBoundingClientRect().x + element.getBoundingClientRect().width / 2;
    return [...stack.children].map((layer) => ((centreOf(layer) - centreOf(stack)) / stack.offsetWidth) * 100);
  };
  return eventually(async () => {
    const shifts = await frame.$eval(selector, measure);
    const agree =
      shifts.length === expected.length && shifts.every((shift, index) => Math.abs(shift - expected[index]) < 0.15);
    assert.ok(agree, `Shifts of ${shifts} are not ${expected}.`);
  });
}

/** The red, green and blue of each pixel in the box's middle row. */
export async function middleRow(page, box) {
  const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot({ captureBeyondViewport: false })));
  const start = Math.round(box.y + box.height / 2) * width + Math.ceil(box.x);
  return Array.from({ length: Math.floor(box.width) - 1 }, (_, x) => [
    ...data.subarray((start + x) * 4, (start + x) * 4 + 3),
  ]);
}

/** The first row of the screen that is red at this x, from row `fromY` down. The red may be dimmed. */
export async function firstRedRow(page, x, fromY = 0) {
  const { data, width, height } = PNG.sync.read(Buffer.from(await page.screenshot({ captureBeyondViewport: false })));
  for (let y = Math.max(0, Math.ceil(fromY)); y < height; y++) {
    const [red, green] = data.subarray((y * width + Math.round(x)) * 4);
    if (red > 100 && green < 60) return y;
  }
}

/** Waits until the red square in a block's picture travels at this share of the scroll's speed. */
export function assertPictureSpeed(page, selector, speed, { frame = page, block = 'center' } = {}) {
  const SCROLL_PX = 80;
  return eventually(async () => {
    const box = await scrolledTo(frame, selector, block);
    const x = box.x + box.width / 2;
    const before = await firstRedRow(page, x, box.y);
    await frame.$eval(
      selector,
      async (element, top) => {
        const inEditor = element.closest('.interface-interface-skeleton__content');
        (inEditor ?? window).scrollBy({ top, behavior: 'instant' });
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      },
      SCROLL_PX,
    );
    const travel = before - (await firstRedRow(page, x, box.y - SCROLL_PX));
    assert.ok(
      Math.abs(travel - SCROLL_PX * speed) <= 2,
      `${selector} moved ${travel} px in ${SCROLL_PX} px of scroll.`,
    );
  });
}

/** Waits until the test portrait's red subject has its middle this far across the photo, from 0 to 1. */
export function assertSubjectAt(page, box, expected) {
  return eventually(async () => {
    const isRed = (await middleRow(page, box)).map(([red, , blue]) => red > 200 && blue < 60);
    const middle = (isRed.indexOf(true) + isRed.lastIndexOf(true)) / 2 / box.width;
    assert.ok(Math.abs(middle - expected) < 0.005, `The subject is at ${middle}, not ${expected}.`);
  });
}

/** Whether an element, brought to the middle of the screen, is opaque, within its width and under nothing else. */
export function isUncovered(element) {
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return (
    height > 10 &&
    x + width <= innerWidth &&
    element.checkVisibility({ opacityProperty: true }) &&
    element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
  );
}

/** Opens a post with the library held back until all else has settled, and asserts that its arrival moves nothing. */
export async function assertNoLayoutShift(world, postId, viewport) {
  const { page } = await world.visit(postId, viewport, async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      /xl\.js\?ver=\d+$/.test(request.url())
        ? request.respond({ contentType: 'text/javascript', body: '' })
        : request.continue(),
    );
  });
  const result = await page.evaluate(async () => {
    const ours = [...document.querySelectorAll('*')].filter(({ localName }) => /^(xl-|x-layer)/.test(localName));
    const boxes = () => [...ours, document.body].map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]);
    const frames = async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    };
    await document.fonts.ready;
    await frames();
    const [before, shiftBefore] = [boxes(), window.layoutShift];
    await import(`${document.querySelector('#xl-stack-js').src}&now`);
    await Promise.all(ours.map(({ localName }) => customElements.whenDefined(localName)));
    await frames();
    return { before, after: boxes(), shift: window.layoutShift - shiftBefore };
  });
  assert.deepEqual(result.after, result.before);
  assert.ok(result.shift < 0.001, `The layout shifted by ${result.shift}.`);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
}
