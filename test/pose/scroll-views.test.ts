import { expect } from '@open-wc/testing';
import { coverScale } from '../../src/pose/cover.js';
import { makeFormula } from '../../src/pose/formula.js';
import { parseScrollRange, signalAt, signalRamp } from '../../src/pose/scroll-range.js';
import { scrollViews } from '../../src/pose/scroll-views.js';
import { between, fc, forAll } from '../support/property.js';

const anyPage = fc.record({
  topPx: between(0, 1500),
  heightPx: between(100, 1200),
  viewPx: between(300, 900),
  belowPx: between(900, 2000),
  travelPx: between(-400, 400),
  range: fc.constantFrom('cover', 'entry', 'exit', 'entry 50% exit 50%'),
  rest: fc.constantFrom('middle', 'start', 'end'),
});

/** The widest gap that is seen beside an unscaled layer, by trying every quarter of a px of scroll. */
function widestGapPx({ topPx, heightPx, viewPx, travelPx }, ramp, scrollablePx) {
  let widestPx = 0;
  for (let scrolledPx = 0; scrolledPx <= scrollablePx; scrolledPx += 0.25) {
    const seenFromPx = Math.max(scrolledPx - topPx, 0);
    const seenToPx = Math.min(scrolledPx + viewPx - topPx, heightPx);
    const shiftPx = travelPx * signalAt(scrolledPx, ramp);
    if (seenFromPx <= seenToPx) widestPx = Math.max(widestPx, shiftPx - seenFromPx, seenToPx - heightPx - shiftPx);
  }
  return widestPx;
}

describe('the views of a stack that is locked to the scroll', () => {
  it('need just the scale that hides the widest gap that can be seen', () => {
    forAll(anyPage, (page) => {
      const { topPx, heightPx, viewPx, belowPx, travelPx, range, rest } = page;
      const scrollablePx = topPx + heightPx + belowPx - viewPx;
      const geometry = { travelledPx: viewPx - topPx, subjectPx: heightPx, viewPx, scrolledPx: 0, scrollablePx };
      const ramp = signalRamp(geometry, parseScrollRange(range), rest, Number);
      // A ramp that the page's start cuts short is too steep for the search.
      fc.pre(ramp.toPx - ramp.fromPx > 100);
      const axes = [{ ...ramp, axis: 'y', direction: 1, geometry }];
      const scale = coverScale(makeFormula({ yOffset: travelPx }, [1, 1]), {
        frame: [500, heightPx],
        layer: [500, heightPx],
        toPx: Number,
        views: (levels) => scrollViews(axes, levels, { response: 'linear', intensity: 1 }),
      });
      expect(((scale - 1) * heightPx) / 2).to.be.closeTo(widestGapPx(page, ramp, scrollablePx), 2.5);
    });
  });
});
