// Trusted input and screenshots, for tests that run inside the page.
import { executeServerCommand } from '@web/test-runner-commands';

async function drive(member, ...args) {
  const { value } = await executeServerCommand('drive', { member, args });
  return value;
}

/** `chromium`, `firefox`, `webkit`, or `shell` for the Chromium that npm ships. */
export const engine = await drive('name');
export const hasDevtools = engine === 'chromium' || engine === 'shell';

/** `it`, or a skip that says what the test needs. */
export const itIf = (isPossible, need) => (title, test) =>
  isPossible ? it(title, test) : it.skip(`${title} (needs ${need})`, test);
export const itWithDevtools = itIf(hasDevtools, 'the DevTools protocol');
export const itWithSensors = itIf(engine === 'chromium', 'the sensor emulation of a system Chromium');

export const devtools = (method, params = {}) => drive('devtools', method, params);

export const mouse = {
  move: (x, y) => drive('mouseMove', x, y),
  down: () => drive('mouseDown'),
  up: () => drive('mouseUp'),
  /** Moves to a fraction of the way across and down an element. */
  over(element, across = 0.5, down = 0.5) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return mouse.move(left + across * width, top + down * height);
  },
  async click(element, across, down) {
    await mouse.over(element, across, down);
    await mouse.down();
    await mouse.up();
  },
  away: () => mouse.move(innerWidth - 30, innerHeight - 30),
};

/** Presses keys together, as in `press('Shift', 'Tab')`. */
export async function press(...keys) {
  for (const key of keys) await drive('keyDown', key);
  for (const key of keys.reverse()) await drive('keyUp', key);
}

const touchEvent = (type, ...touchPoints) => devtools('Input.dispatchTouchEvent', { type, touchPoints });

export const touch = {
  start: (x, y) => touchEvent('touchStart', { x, y }),
  move: (x, y) => touchEvent('touchMove', { x, y }),
  end: () => touchEvent('touchEnd'),
};

export const emulateReducedMotion = (reduce) =>
  devtools('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-motion', value: reduce ? 'reduce' : 'no-preference' }],
  });

/** What the visitor sees now. `at(x, y)` gives the [r, g, b] at a viewport position. */
export async function screenshot() {
  const response = await fetch(`data:image/png;base64,${await drive('screenshot')}`);
  const bitmap = await createImageBitmap(await response.blob());
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return {
    width,
    height,
    at(x, y) {
      const start = 4 * (Math.floor(y) * width + Math.floor(x));
      return [...data.subarray(start, start + 3)];
    },
  };
}
