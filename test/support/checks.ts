// Waiting, counting and auditing, for tests that run inside the page.
import { expect } from '@open-wc/testing';

const requestFrame = window.requestAnimationFrame.bind(window);

/** Waits for frames without being counted by `framesRequestedDuring`. */
export async function frames(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestFrame);
}

/** Repeats assertions, frame by frame, until they hold. */
export async function eventually(assertions, timeoutMs = 15000) {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await frames();
    }
  }
}

export function expectClose(actual, expected, tolerance) {
  expect(actual).to.have.length(expected.length);
  expected.forEach((value, index) =>
    expect(actual[index], `[${actual}] against [${expected}]`).to.be.closeTo(value, tolerance),
  );
}

export async function framesRequestedDuring(action = () => frames(10)) {
  const original = window.requestAnimationFrame;
  let count = 0;
  window.requestAnimationFrame = (callback) => {
    count++;
    return original(callback);
  };
  try {
    await action();
  } finally {
    window.requestAnimationFrame = original;
  }
  return count;
}

/** Resolves once nothing on the page asks for frames any more. */
export const asleep = () => eventually(async () => expect(await framesRequestedDuring(() => frames(4))).to.equal(0));

/** The text of each console warning given while `action` runs. */
export async function warningsDuring(action) {
  const original = console.warn;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await action();
  } finally {
    console.warn = original;
  }
  return warnings;
}

export async function expectAccessible(element) {
  await import('axe-core/axe.min.js');
  const { violations } = await window.axe.run(element);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.deep.equal([]);
}
