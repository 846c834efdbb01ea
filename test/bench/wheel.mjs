import { setTimeout as delay } from 'node:timers/promises';

export const FRAME_MS = 1000 / 60;
const STEPS_EACH_WAY = 40;

/** Rolls the wheel down and up again. The pointer is at the right of the page, beside a stack's layers. */
export function wheel({ devtools }, step) {
  const deltaY = Math.floor(step / STEPS_EACH_WAY) % 2 === 0 ? 12 : -12;
  const rolled = devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 800, y: 300, deltaX: 0, deltaY });
  return Promise.all([rolled, delay(FRAME_MS)]);
}

export const drivenBy = (drive, contenders) =>
  Object.fromEntries(Object.entries(contenders).map(([name, each]) => [name, { ...each, drive }]));
