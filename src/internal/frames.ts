// Lets the playground's preview, which is a frame, follow the sensors and the motion switch of the page around it.
import { motionPreference } from '../engine/motion-preference.js';
import { sensorHub } from '../input/sensors/hub.js';

/** Call it before the frame loads its copy of the library. */
export function shareSensorsWith(frame: Window): void {
  const shared: unknown[] = [sensorHub(), motionPreference()];
  for (const symbol of Object.getOwnPropertySymbols(window)) {
    const value: unknown = Reflect.get(window, symbol);
    if (shared.includes(value)) Reflect.set(frame, symbol, value);
  }
}
