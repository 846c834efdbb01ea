import { expect } from '@open-wc/testing';
import { AdaptiveResolution } from '../../src/gpu/adaptive-resolution.js';
import { between, fc, forAll } from '../support/property.js';

/** The scale after each of some frames. `frame(scale, index)` gives their `[elapsedMs, drawingMs]`. */
function scalesOver(count, frame, resolution = new AdaptiveResolution()) {
  return Array.from({ length: count }, (_, index) => {
    const [elapsedMs, drawingMs] = frame(resolution.scale, index);
    resolution.addDrawing(drawingMs);
    resolution.endFrame(elapsedMs);
    return resolution.scale;
  });
}

describe('the resolution of moving pictures', () => {
  it('stays full at any frame rate, while drawing is cheap', () => {
    forAll(between(8, 100), between(0, 9), (elapsedMs, drawingMs) => {
      expect(Math.min(...scalesOver(200, () => [elapsedMs, drawingMs]))).to.equal(1);
    });
  });

  it('stays full at 30 frames a second, though one drawing is held up', () => {
    forAll(fc.nat(40), (unlucky) => {
      expect(Math.min(...scalesOver(100, (_, index) => [1000 / 30, index === unlucky ? 30 : 1]))).to.equal(1);
    });
  });

  it('falls within a second when drawing is the cause, to half at least, and comes back', () => {
    const resolution = new AdaptiveResolution();
    const falling = scalesOver(40, (scale) => [10 + 150 * scale ** 2, 150 * scale ** 2], resolution);
    expect([falling[8] < 1, falling.at(-1)]).to.eql([true, 0.5]);
    expect(scalesOver(300, () => [1000 / 30, 1], resolution).at(-1)).to.equal(1);
  });
});
