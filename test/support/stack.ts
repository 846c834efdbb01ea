// Building stacks and measuring layers, for tests that run inside the page.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.js';
import { mouse } from './browser.js';
import { asleep, eventually, expectClose, frames } from './checks.js';

export const square = (size = 200, colour = 'teal') =>
  `<div style="width: ${size}px; height: ${size}px; background: ${colour}"></div>`;

/** A 600×400 stack at the page's top left, with the mouse out of the way. It does not smooth unless told to. */
export async function stackOf(attributes, content = `<x-layer x-offset="100" y-offset="100">${square()}</x-layer>`) {
  await mouse.away();
  const stack = await fixture(
    `<xl-stack ${attributes} duration="0" drag-duration="0" style="width: 600px; height: 400px">${content}</xl-stack>`,
  );
  await frames(3);
  return stack;
}

/** Declares a suite for the default way of drawing and one for `direct`. `define` gets a `stackOf` for that way. */
export function describeBothWays(title, define) {
  for (const way of ['', 'direct']) {
    describe(way ? `${title}, direct` : title, () =>
      define((attributes, ...rest) => stackOf(`${way} ${attributes}`, ...rest), way),
    );
  }
}

/** How far an element's centre is from its stack's. */
export function shiftOf(element, stack = element.closest('xl-stack, parallax-stack')) {
  const [box, frame] = [element, stack].map((each) => each.getBoundingClientRect());
  return [box.x + box.width / 2 - frame.x - frame.width / 2, box.y + box.height / 2 - frame.y - frame.height / 2];
}

export const expectShift = (element, expected, tolerance = 0.6) =>
  eventually(() => expectClose(shiftOf(element), expected, tolerance));

export const expectPose = (stack, expected, tolerance = 0.005) =>
  eventually(() => {
    for (const [signal, value] of Object.entries(expected))
      expect(stack.pose[signal], signal).to.be.closeTo(value, tolerance);
  });

export async function poseAt(stack, pose) {
  stack.setPose(pose);
  await frames(2);
  await asleep();
}

/** A square with a point at each corner, for `cornersOf`. */
export const markedSquare = (size = 200) =>
  `<div style="position: relative; width: ${size}px; height: ${size}px">${[
    '0 auto auto 0',
    '0 0 auto auto',
    'auto 0 0 auto',
    'auto auto 0 0',
  ]
    .map((inset) => `<b style="position: absolute; inset: ${inset}; width: 0; height: 0"></b>`)
    .join('')}</div>`;

/** x and y of each corner, clockwise from the top left, from the stack's centre. */
export const cornersOf = (element) => [...element.querySelectorAll('b')].flatMap((corner) => shiftOf(corner));

/** The same corners by plain trigonometry, for a square under XL's matrix. */
export function projectedCorners({ offset = 0, rotation = 0, zRotation = 0, perspective = 0.001 }, x, y, size = 200) {
  const spin = (a, b, angle) => [a * Math.cos(angle) - b * Math.sin(angle), a * Math.sin(angle) + b * Math.cos(angle)];
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].flatMap(([u, v]) => {
    const [x1, y1] = spin((u * size) / 2, (v * size) / 2, -zRotation * x);
    const [z2, x2] = spin(0, x1, rotation * x);
    const [y3, z3] = spin(y1, z2, -rotation * y);
    return [x2 + offset * x, y3 + offset * y].map((value) => value / (1 - z3 * perspective));
  });
}

export function eventsOf(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}
