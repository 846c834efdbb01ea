import { asSeen, onScreen } from '../pose/attitude.js';
import { sensorHub } from './sensor-hub.js';
import { screenAngle } from './sensor-readings.js';
import type { InputSource } from './source.js';

export interface MotionSettings {
  readonly gyroRange: number;
  readonly scalar: readonly number[];
}

/** The gyroscope, and shaking. */
export function motionInput(settings: MotionSettings): InputSource {
  return {
    connect: (wake) => sensorHub().motions.subscribe(wake),
    read() {
      const { turnRate, acceleration } = sensorHub().readings;
      const { gyroRange, scalar } = settings;
      const [x = 1, y = 1, z = 1] = scalar;
      const turn = asSeen(turnRate, screenAngle());
      const [right, up, out] = onScreen(acceleration, screenAngle());
      return {
        gyroX: (x * turn[0]) / gyroRange,
        gyroY: (y * turn[1]) / gyroRange,
        gyroZ: (z * turn[2]) / gyroRange,
        shakeX: x * right,
        shakeY: y * -up,
        shakeZ: z * out,
      };
    },
  };
}
