import { expect } from '@open-wc/testing';
import { layerAddresses, resolveLength } from '../../src/effects/css-values.js';
import { pictureStops } from '../../src/effects/travel.js';
import { between, fc, forAll } from '../support/property.js';

/** As the browser plays them: straight between stops, and held beyond. */
function stateAt(stops, scrollPx) {
  const next = stops.findIndex((stop) => stop.scrollPx > scrollPx);
  if (next <= 0) return stops.at(next);
  const [from, to] = [stops[next - 1], stops[next]];
  const mix = (key) => from[key] + ((to[key] - from[key]) * (scrollPx - from.scrollPx)) / (to.scrollPx - from.scrollPx);
  return { topPx: mix('topPx'), scale: mix('scale') };
}

describe('a picture’s travel', () => {
  const anyPage = fc.record({
    topPx: between(-300, 2000),
    heightPx: between(50, 1500),
    afterPx: between(0, 1500),
    viewPx: between(300, 1000),
    sparePx: fc.oneof(fc.constant(0), between(0, 600)),
    position: between(0, 1),
    lag: between(0.05, 1),
    canZoomGradually: fc.boolean(),
  });

  it('shows no edge, starts as written in the first screen, and is enlarged no more than the view needs', () => {
    forAll(anyPage, ({ topPx, heightPx, afterPx, viewPx, sparePx, position, lag, canZoomGradually }) => {
      const scrollablePx = topPx + heightPx + afterPx - viewPx;
      fc.pre(scrollablePx > 0);
      const picturePx = heightPx + sparePx;
      const topAt = (scale) => (heightPx - picturePx * scale) * position;
      const view = { heightPx: viewPx, scrollablePx };
      const stops = pictureStops({ topPx, heightPx, speed: 1 }, view, lag, picturePx, topAt, canZoomGradually);
      const positions = stops.map(({ scrollPx }) => scrollPx);
      expect(positions).to.deep.equal(positions.toSorted((a, b) => a - b));
      const neededPx = heightPx + lag * Math.max(viewPx - heightPx, 0);
      for (let step = 0; step <= 50; step++) {
        const scrollPx = (scrollablePx * step) / 50;
        const state = stateAt(stops, scrollPx);
        const boxTopPx = topPx - scrollPx;
        const [seenFromPx, seenToPx] = [Math.max(-boxTopPx, 0), Math.min(viewPx - boxTopPx, heightPx)];
        expect(state.scale).to.be.within(1, Math.max(neededPx / picturePx, 1) + 1e-6);
        if (seenFromPx - seenToPx > 50) expect([state.topPx, state.scale]).to.deep.equal([topAt(1), 1]);
        if (seenToPx <= seenFromPx) continue;
        expect(state.topPx).to.be.at.most(seenFromPx + 0.01);
        expect(state.topPx + picturePx * state.scale).to.be.at.least(seenToPx - 0.01);
      }
      if (topPx < viewPx) expect(stateAt(stops, 0).topPx).to.be.closeTo(topAt(1), 0.51);
    });
  });
});

describe('computed CSS values', () => {
  it('resolves a sum of a percentage and px', () => {
    forAll(between(-200, 200), between(0, 500), between(-900, 900), (percent, px, wholePx) => {
      const expected = (percent / 100) * wholePx - px;
      expect(resolveLength(`calc(${percent}% - ${px}px)`, wholePx)).to.be.closeTo(expected, 1e-6);
    });
    expect([resolveLength('auto', 9), resolveLength('1e+06px', 9)]).to.deep.equal([0, 1e6]);
  });

  it('finds the layers of a background and their addresses, whatever those hold', () => {
    forAll(fc.string({ unit: fc.constantFrom(...'a,()"\\ ') }), (address) => {
      const url = `url(${JSON.stringify(address)})`;
      const layers = ['linear-gradient(rgb(0, 0, 0), rgba(1, 2, 3, 0.5))', url, `image-set(${url} 1x, url("b") 2x)`];
      expect(layerAddresses(['none', ...layers].join(', '))).to.deep.equal([undefined, undefined, address, address]);
    });
  });
});
