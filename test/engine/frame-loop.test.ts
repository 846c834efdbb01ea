import { expect } from '@open-wc/testing';
import { FrameLimit } from '../../src/engine/frame-limit.js';
import { FrameLoop } from '../../src/engine/frame-loop.js';
import { fc, forAll } from '../support/property.js';

function manualLoop() {
  const pending = new Map();
  let handles = 0;
  const loop = new FrameLoop({
    requestAnimationFrame: (callback) => pending.set(++handles, callback) && handles,
    cancelAnimationFrame: (handle) => pending.delete(handle),
  });
  function tick(timeMs) {
    const callbacks = [...pending.values()];
    pending.clear();
    for (const callback of callbacks) callback(timeMs);
  }
  return { loop, pending, tick };
}

describe('frame loop', () => {
  it('runs every read before any write, in one animation frame, then sleeps', () => {
    const { loop, pending, tick } = manualLoop();
    const log = [];
    for (const name of 'ab') {
      loop.request(
        Object.fromEntries(['write', 'update', 'read'].map((phase) => [phase, () => log.push(`${phase} ${name}`)])),
      );
    }
    expect(pending.size).to.equal(1);
    tick(0);
    expect(log).to.deep.equal(['read a', 'read b', 'update a', 'update b', 'write a', 'write b']);
    expect(pending.size).to.equal(0);
  });

  it('measures steps, but does not leap after a stall', () => {
    const { loop, tick } = manualLoop();
    const steps = [];
    const job = { write: (elapsedMs) => steps.push(Math.round(elapsedMs)) && loop.request(job) };
    loop.request(job);
    [1000, 1008, 9000].forEach(tick);
    expect(steps).to.deep.equal([17, 8, 100]);
  });

  it('gives the frame back when its last job is cancelled', () => {
    const { loop, pending } = manualLoop();
    const job = {};
    loop.request(job);
    loop.cancel(job);
    expect(pending.size).to.equal(0);
  });

  it('reports a job that throws and runs the others', () => {
    const { loop, tick } = manualLoop();
    const original = window.reportError;
    const log = [];
    window.reportError = (error) => log.push(error.message);
    loop.request({ read: () => expect.fail('broken') });
    loop.request({ write: () => log.push('written') });
    tick(0);
    window.reportError = original;
    expect(log).to.deep.equal(['broken', 'written']);
  });
});

describe('frame limit', () => {
  it('keeps to the limit at any refresh rate and loses no time', () => {
    forAll(fc.constantFrom(60, 90, 120, 144), fc.integer({ min: 1, max: 60 }), (hertz, maxFps) => {
      const limit = new FrameLimit();
      const steps = Array.from({ length: 10 * hertz }, () => limit.step(1000 / hertz, maxFps)).filter(Boolean);
      expect(steps.length / 10).to.be.within(0.85 * maxFps, maxFps + 0.2);
      expect(steps.reduce((sum, step) => sum + step)).to.be.closeTo(10000, 1000 / maxFps + 1000 / hertz);
    });
  });
});
