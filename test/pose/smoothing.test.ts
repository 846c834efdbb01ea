import { expect } from '@open-wc/testing';
import { pointOnPath } from '../../src/pose/auto-paths.js';
import { Smoother } from '../../src/pose/smoothing.js';
import { cssEasing } from '../../src/shared/easing.js';
import { expectClose } from '../support/checks.js';
import { between, fc, forAll } from '../support/property.js';

const anyCurve = fc.constantFrom('smooth', 'spring', cssEasing('ease-in-out'));
const anyDuration = between(20, 3000);

function valueAfter(totalMs, steps, durationMs, curve, smoother = new Smoother(), goal = 1) {
  for (let step = 0; step < steps; step++) smoother.step(goal, totalMs / steps, durationMs, curve);
  return smoother.value;
}

describe('smoothing', () => {
  it('comes within 1% in the duration, and not in half of it', () => {
    forAll(anyCurve, anyDuration, fc.integer({ min: 1, max: 200 }), (curve, duration, steps) => {
      expect(valueAfter(duration, steps, duration, curve)).to.be.closeTo(1, 0.01);
      expect(valueAfter(duration / 2, steps, duration, curve)).not.to.be.closeTo(1, 0.05);
    });
  });

  it('is the same at any refresh rate, even when the goal changes on the way', () => {
    forAll(
      anyCurve,
      anyDuration,
      between(0.05, 1),
      fc.integer({ min: 2, max: 100 }),
      (curve, duration, share, steps) => {
        const [coarse, fine] = [1, steps].map((count) => {
          const smoother = new Smoother();
          valueAfter(share * duration, count, duration, curve, smoother);
          return valueAfter(duration / 3, count, duration, curve, smoother, -0.5);
        });
        expect(fine).to.be.closeTo(coarse, 1e-6);
      },
    );
  });

  it('never passes the farthest goal, even when the duration changes on the way', () => {
    forAll(anyDuration, anyDuration, between(0.01, 1), between(0.05, 1), (dragDuration, duration, goal, share) => {
      const smoother = new Smoother();
      valueAfter(share * dragDuration, 1, dragDuration, 'smooth', smoother, goal);
      for (let step = 0; step < 50; step++) {
        expect(valueAfter(duration / 50, 1, duration, 'smooth', smoother, 0)).to.be.within(0, goal);
      }
    });
  });

  it('arrives exactly, and then says so', () => {
    forAll(anyCurve, anyDuration, between(-1, 1), (curve, duration, goal) => {
      const smoother = new Smoother();
      expect(valueAfter(3 * duration, 50, duration, curve, smoother, goal)).to.equal(goal);
      expect(smoother.step(goal, 16, duration, curve)).to.equal(false);
    });
  });

  it('is immediate for a duration of 0', () => {
    forAll(anyCurve, between(0, 100), (curve, elapsed) => valueAfter(elapsed, 1, 0, curve) === 1);
  });

  it('follows a CSS easing', () => {
    // With these control points, x is t and y is t³.
    const cubic = cssEasing(`cubic-bezier(${1 / 3}, 0, ${2 / 3}, 0)`);
    forAll(between(0, 1), (t) => void expect(valueAfter(100 * t, 3, 100, cubic)).to.be.closeTo(t ** 3, 0.001));
    expect(cssEasing('bouncy')).to.equal(undefined);
  });
});

describe('auto paths', () => {
  it('sweeps x through 0, 1, 0, −1, 0 linearly', () => {
    const xs = Array.from({ length: 9 }, (_, eighth) => pointOnPath('sweep', 7 + eighth / 8)[0]);
    expectClose(xs, [0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5, 0], 1e-9);
  });

  it('stays in range and never jumps', () => {
    forAll(fc.constantFrom('sweep', 'circle', 'drift'), between(0, 500), (path, periods) => {
      expect(Math.max(...pointOnPath(path, periods).map(Math.abs))).to.be.at.most(1);
      expectClose(pointOnPath(path, periods + 0.001), pointOnPath(path, periods), 0.007);
    });
  });
});
