import { asSeen, onScreen } from '../../pose/attitude.js';
import { sensorHub } from './hub.js';
import { screenAngle } from './readings.js';
import type { InputSource } from '../source.js';

export interface DeviceMotionSettings {
  readonly gyroRange: number;
  readonly scalar: readonly number[];
}

/** The gyroscope, and shaking. */
export function motionInput(settings: DeviceMotionSettings): InputSource {
  return {
    connect: (wake) => sensorHub().motions.subscribe(wake),
    read() {
      const { turnRate, acceleration } = sensorHub().readings;
      const { gyroRange, scalar } = settings;
      const [scalarX = 1, scalarY = 1, scalarZ = 1] = scalar;
      const angle = screenAngle();
      const [turnX, turnY, turnZ] = asSeen(turnRate, angle);
      const [right, up, out] = onScreen(acceleration, angle);
      return {
        gyroX: (scalarX * turnX) / gyroRange,
        gyroY: (scalarY * turnY) / gyroRange,
        gyroZ: (scalarZ * turnZ) / gyroRange,
        shakeX: scalarX * right,
        shakeY: scalarY * -up,
        shakeZ: scalarZ * out,
      };
    },
  };
}
