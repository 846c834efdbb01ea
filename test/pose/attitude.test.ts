import { expect } from '@open-wc/testing';
import { fromAngles, leaning, tiltBetween } from '../../src/pose/attitude.js';
import { expectClose } from '../support/checks.js';
import { between, fc, forAll } from '../support/property.js';

const DEGREES = 180 / Math.PI;
const anyGrip = fc.tuple(between(0, 360), between(-180, 180), between(-90, 90));
const anyScreen = fc.constantFrom(0, 90, 180, 270);
const matrixOf = ([alpha, beta, gamma]) =>
  new DOMMatrix().rotateAxisAngle(0, 0, 1, alpha).rotateAxisAngle(1, 0, 0, beta).rotateAxisAngle(0, 1, 0, gamma);
const anglesOf = (m) =>
  [Math.atan2(-m.m21, m.m22), Math.asin(m.m23), Math.atan2(-m.m13, m.m33)].map((radians) => radians * DEGREES);

describe('attitude', () => {
  it('gives the same tilt for the same turn of the screen, however the phone is held', () => {
    forAll(anyGrip, anyScreen, between(-60, 60), between(-60, 60), between(-80, 80), (grip, screen, x, y, twist) => {
      const turned = matrixOf(grip)
        .rotateAxisAngle(0, 0, 1, -screen - twist)
        .rotateAxisAngle(y, x, 0, Math.hypot(x, y))
        .rotateAxisAngle(0, 0, 1, screen);
      const tilt = tiltBetween(fromAngles(...grip), fromAngles(...anglesOf(turned)), screen);
      expectClose(
        tilt.map((radians) => radians * DEGREES),
        [x, y, twist],
        0.01,
      );
    });
  });

  it('is finite between any two attitudes, with or without a heading', () => {
    const extreme = fc.tuple(
      fc.constantFrom(null, 0, 180),
      fc.constantFrom(-180, -90, 0, 90, 180),
      fc.constantFrom(-90, 0, 90),
    );
    forAll(fc.oneof(anyGrip, extreme), fc.oneof(anyGrip, extreme), anyScreen, (from, to, screen) => {
      expect(tiltBetween(fromAngles(...from), fromAngles(...to), screen).every(Number.isFinite)).to.equal(true);
    });
  });

  it('measures a fixed neutral whatever the heading', () => {
    forAll(between(0, 360), between(-80, 80), between(-60, 60), (alpha, neutral, lean) => {
      const now = fromAngles(alpha, neutral + lean, 0);
      expectClose(tiltBetween(leaning([neutral / DEGREES, 0], 0, now), now, 0), [0, lean / DEGREES, 0], 1e-6);
    });
  });
});
