import { fixture } from '@open-wc/testing';
import '../../../src/index.js';
import '../../../src/photo.js';
import { screenshot } from '../../support/browser.js';
import { bytesOf, image } from '../../support/bundles.js';
import { eventually, expectClose } from '../../support/checks.js';

export const urlOf = async (content) => URL.createObjectURL(new Blob([await content]));
export const jpeg = (width, height, paint) => bytesOf(image(width, height, paint, 'image/jpeg'));

/** Paints a ground, then each `[colour, left, top, width, height]`. */
export const boxes =
  (ground, ...list) =>
  (context) => {
    for (const [fillStyle, ...box] of [[ground, 0, 0, 1e4, 1e4], ...list]) {
      Object.assign(context, { fillStyle }).fillRect(...box);
    }
  };

/** 120 × 80: a red subject from x = 40 to 80 on blue, and its map. */
export const SUBJECT = boxes('#00f', ['#f00', 40, 24, 40, 32]);
export const WHITE_NEAR = boxes('#000', ['#fff', 40, 24, 40, 32]);
export const BLACK_NEAR = boxes('#fff', ['#000', 40, 24, 40, 32]);
export const [subjectUrl, mapUrl] = await Promise.all(
  [SUBJECT, WHITE_NEAR].map((paint) => urlOf(image(120, 80, paint))),
);
/** With these, a full pose moves the subject by 12 px. */
export const MOVES_12 = 'strength="0.1" focus="0"';

/** The next `xl-load` or `xl-error`. */
export function outcomeOf(element) {
  return new Promise((resolve) => {
    for (const type of ['xl-load', 'xl-error']) element.addEventListener(type, resolve, { once: true });
  });
}

/** A photo at the page's corner, in a stack whose pose only code can set. `outcome` is its first event. */
export async function photo(attributes, content = `<img src="${subjectUrl}" alt="A red box">`) {
  const stack = await fixture(
    '<xl-stack inputs="none" duration="0" style="position: fixed; left: 0; top: 0; background: #f0f"></xl-stack>',
  );
  stack.innerHTML = `<xl-photo ${attributes}>${content}</xl-photo>`;
  const element = stack.firstElementChild;
  return { stack, element, outcome: await outcomeOf(element) };
}

/** What the visitor sees once the stack has settled at a pose. */
export async function viewAt(stack, { x = 0, y = 0 }) {
  if (stack.pose.x !== x || stack.pose.y !== y) {
    await new Promise((resolve) => {
      stack.addEventListener('xl-settle', resolve, { once: true });
      stack.setPose({ x, y });
    });
  }
  return screenshot();
}

export const isRed = ([red, green, blue]) => red > 128 && green < 100 && blue < 128;

/** The left, top, right and bottom of all that passes `test` within a size. */
export function boundsOf({ at }, [width, height], test = isRed) {
  const bounds = [Infinity, Infinity, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!test(at(x, y))) continue;
      const [left, top, right, bottom] = bounds;
      bounds.splice(0, 4, Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1));
    }
  }
  return bounds;
}

export const expectSubject = (bounds, size = [120, 80]) =>
  eventually(async () => expectClose(boundsOf(await screenshot(), size), bounds, 1));

/** The subject, moved right by this much. */
export const expectShift = (px) => expectSubject([40 + px, 24, 80 + px, 56]);
