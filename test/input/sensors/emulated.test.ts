// Trusted sensor events, from Chromium's own emulation.
import { expect } from '@open-wc/testing';
import { devtools, itWithSensors } from '../../support/browser.js';
import { eventually } from '../../support/checks.js';
import { forgetSensors } from '../../support/sensors.js';
import { expectPose, expectShift, square, stackOf } from '../../support/stack.js';

const orient = (alpha, beta, gamma) =>
  devtools('DeviceOrientation.setDeviceOrientationOverride', { alpha, beta, gamma });
const MOTION_SENSORS = ['accelerometer', 'linear-acceleration', 'gyroscope'];
const report = (type, [x, y, z]) =>
  devtools('Emulation.setSensorOverrideReadings', { type, reading: { xyz: { x, y, z } } });

async function withMotionSensors(test) {
  for (const type of MOTION_SENSORS) await devtools('Emulation.setSensorOverrideEnabled', { type, enabled: true });
  for (const type of MOTION_SENSORS) await report(type, type === 'accelerometer' ? [0, 0, 9.8] : [0, 0, 0]);
  try {
    await test();
  } finally {
    forgetSensors();
    for (const type of MOTION_SENSORS) await devtools('Emulation.setSensorOverrideEnabled', { type, enabled: false });
  }
}

describe('emulated sensors', () => {
  afterEach(forgetSensors);

  itWithSensors('finds none on a desktop', async () => {
    const stack = await stackOf('');
    await eventually(() => expect(stack.sensorState).to.equal('unavailable'));
  });

  itWithSensors('takes tilt from gravity when there is no orientation sensor', () =>
    withMotionSensors(async () => {
      await devtools('Emulation.setSensorOverrideEnabled', {
        type: 'relative-orientation',
        enabled: true,
        metadata: { available: false },
      });
      const stack = await stackOf('autocompensates="false"');
      await eventually(() => expect(stack.sensorState).to.equal('active'));
      await report('accelerometer', [-9.8 * Math.sin(Math.PI / 12), 0, 9.8 * Math.cos(Math.PI / 12)]);
      // Chromium rounds readings to 0.1 m/s².
      await expectPose(stack, { x: 0.5, y: 0 }, 0.02);
      await devtools('Emulation.setSensorOverrideEnabled', { type: 'relative-orientation', enabled: false });
    }),
  );

  itWithSensors('reads the gyroscope and shaking', () =>
    withMotionSensors(async () => {
      const stack = await stackOf(
        '',
        `<p-layer drive="translate-x: gyro-z * 100; translate-y: shake-x * 100">${square()}</p-layer>`,
      );
      await report('gyroscope', [Math.PI / 20, Math.PI / 10, -Math.PI / 4]);
      await report('linear-acceleration', [4.9, 0, 0]);
      await report('accelerometer', [4.9, 0, 9.8]);
      await expectShift(stack.firstElementChild, [50, 50]);
      await expectPose(stack, { gyroX: 0.2, gyroY: 0.1 });
    }),
  );

  for (const [angle, type, shift] of [
    [0, 'portraitPrimary', [0, 50]],
    [90, 'landscapePrimary', [50, 0]],
    [180, 'portraitSecondary', [0, -50]],
    [270, 'landscapeSecondary', [-50, 0]],
  ]) {
    itWithSensors(`follows orientation with the screen at ${angle}°`, async () => {
      const metrics = { width: 1000, height: 700, deviceScaleFactor: 1, mobile: false };
      await devtools('Emulation.setDeviceMetricsOverride', { ...metrics, screenOrientation: { angle, type } });
      await orient(0, 45, 0);
      const stack = await stackOf('autocompensates="false"');
      await eventually(() => expect(stack.sensorState).to.equal('active'));
      await orient(0, 60, 0);
      await expectShift(stack.firstElementChild, shift);
    });
  }
});
