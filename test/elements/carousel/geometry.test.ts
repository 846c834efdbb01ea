import { expect } from '@open-wc/testing';
import { blendAt, mixBlends } from '../../../src/elements/carousel/blend.js';
import { dotWindowOf } from '../../../src/elements/carousel/dots.js';
import { pageTurnOf } from '../../../src/elements/carousel/flick.js';
import {
  geometryOf,
  cycleOffsetOf,
  unchangedRangeOf,
  spanOf,
  stepsBetween,
  visibilityOf,
} from '../../../src/elements/carousel/geometry.js';
import { wrap } from '../../../src/shared/math.js';
import { pagesOf, restingIndexOf, stepsToAdjacentPage } from '../../../src/elements/carousel/pages.js';
import { between, fc, forAll } from '../../support/property.js';

const sizes = fc.array(between(40, 700), { minLength: 1, maxLength: 12 });
const view = between(200, 900);

describe('carousel geometry', () => {
  it('fills the view of a loop, with the slides in order, at any position', () => {
    forAll(sizes, view, between(0, 50000), (sizesPx, viewPx, positionPx) => {
      const geometry = geometryOf(sizesPx, viewPx, { loops: true, isCentred: false });
      fc.pre(geometry.isLooping);
      const spans = sizesPx.map((_, index) => ({ index, ...spanOf(geometry, index, positionPx) }));
      spans.sort((a, b) => a.startPx - b.startPx);
      expect(spans[0].startPx).to.be.below(1.5);
      expect(spans.at(-1).endPx).to.be.above(viewPx - 1.5);
      const shown = spans.filter(({ startPx, endPx }) => endPx > 2 && startPx < viewPx - 2);
      shown.slice(1).forEach((span, before) => {
        expect(span.index).to.equal((shown[before].index + 1) % sizesPx.length);
        expect(span.startPx - shown[before].endPx).to.be.within(-1, 0.1);
      });
    });
  });

  it('has no slide enter, leave or change cycles within the unchanged range', () => {
    forAll(
      sizes,
      view,
      fc.boolean(),
      between(0, 5000),
      between(-0.99, 0.99),
      (sizesPx, viewPx, loops, fromPx, share) => {
        const geometry = geometryOf(sizesPx, viewPx, { loops, isCentred: false });
        const stateAt = (px) =>
          sizesPx.map(
            (_, index) => `${cycleOffsetOf(geometry, index, px)} ${visibilityOf(geometry, index, px) === 'none'}`,
          );
        expect(stateAt(fromPx + share * unchangedRangeOf(geometry, fromPx))).to.deep.equal(stateAt(fromPx));
      },
    );
  });

  it('loops only with a slide to spare', () => {
    const loops = (count, shown) => geometryOf(Array(count).fill(600 / shown), 600, { loops: true }).isLooping;
    expect([loops(2, 1), loops(4, 3), loops(4, 2.5)]).to.deep.equal([true, true, true]);
    expect([loops(0, 1), loops(1, 1), loops(3, 3), loops(3, 2.5)]).to.deep.equal([false, false, false, false]);
  });

  it('has a snap point that centres each slide', () => {
    forAll(sizes, between(700, 900), fc.boolean(), (sizesPx, viewPx, loops) => {
      const geometry = geometryOf(sizesPx, viewPx, { loops, isCentred: true });
      expect(geometry.snapPointsPerCycle).to.equal(sizesPx.length);
      sizesPx.forEach((_, index) => {
        const { startPx, endPx } = spanOf(geometry, index, geometry.snapPointsPx[index]);
        expect(startPx + endPx).to.be.closeTo(viewPx, 1e-6);
      });
    });
  });

  it('takes the shorter way round', () => {
    forAll(fc.integer({ min: 2, max: 40 }), fc.nat(), fc.nat(), (count, from, to) => {
      const steps = stepsBetween({ isLooping: true, snapPointsPerCycle: count }, from % count, to % count);
      expect(wrap(from + steps, count)).to.equal(to % count);
      expect(Math.abs(steps)).to.be.at.most(count / 2);
    });
  });

  it('shows dots that fit, the current one and its neighbours among them', () => {
    forAll(fc.integer({ min: 2, max: 200 }), fc.nat(), between(130, 2000), (count, any, viewPx) => {
      const index = any % count;
      const { first, size } = dotWindowOf(index, count, viewPx);
      expect(24 * size).to.be.at.most(viewPx - 50);
      expect(first).to.be.within(0, Math.max(index - 1, 0));
      expect(first + size).to.be.within(Math.min(index + 2, count), count);
    });
  });
});

describe('carousel pages', () => {
  const options = fc.record({ loops: fc.boolean(), isCentred: fc.boolean(), gapPx: fc.constantFrom(0, 16, 33.3) });
  const fitting = fc.array(between(40, 300), { minLength: 1, maxLength: 20 });
  const paged = (sizesPx, viewPx, chosen, step) => {
    const geometry = geometryOf(sizesPx, viewPx, chosen);
    return { ...geometry, pages: pagesOf(geometry, step) };
  };
  const isWholeAt = (geometry, slide, index) => visibilityOf(geometry, slide, geometry.snapPointsPx[index]) === 'whole';

  it('skips no slide when it steps by the view, whatever the sizes and the gap', () => {
    forAll(fitting, between(300, 900), options, (sizesPx, viewPx, chosen) => {
      const geometry = paged(sizesPx, viewPx, chosen, 'view');
      sizesPx.forEach((_, slide) => {
        const index = restingIndexOf(geometry, Math.min(slide, geometry.snapPointsPerCycle - 1));
        expect(geometry.pages).to.include(index);
        expect(isWholeAt(geometry, slide, index)).to.equal(true);
      });
    });
  });

  it('can rest on every slide, and turns back to where it was, with any step', () => {
    forAll(fitting, between(300, 900), options, fc.integer({ min: 1, max: 25 }), (sizesPx, viewPx, chosen, step) => {
      const geometry = paged(sizesPx, viewPx, chosen, step);
      const count = geometry.snapPointsPerCycle;
      sizesPx.forEach((_, slide) => {
        expect(isWholeAt(geometry, slide, restingIndexOf(geometry, Math.min(slide, count - 1)))).to.equal(true);
      });
      for (const page of geometry.pages) {
        const forward = stepsToAdjacentPage(geometry, page, 1);
        expect(forward).to.equal(Math.min(step, count - page - (geometry.isLooping ? 0 : 1)));
        if (forward > 0) expect(stepsToAdjacentPage(geometry, (page + forward) % count, -1)).to.equal(-forward);
      }
    });
  });

  it('blends slides so that their opacities add up to 1', () => {
    const active = { snapPoints: [0, 1, 2, 3, 4, 5], positionsPx: [0, 600, 1200, 1800, 2400, 3000] };
    forAll(between(-100, 3100), between(-100, 3100), between(0, 1), (fromPx, toPx, progress) => {
      const blend = mixBlends(blendAt(active, 3, fromPx), blendAt(active, 3, toPx), progress, 1);
      const opacities = [...blend.values()].map(({ opacity }) => opacity);
      expect(opacities.reduce((sum, each) => sum + each)).to.be.closeTo(1, 1e-9);
      for (const { offset } of blend.values()) expect(offset).to.be.within(-1, 1);
    });
  });
});

describe('the end of a drag', () => {
  const CASES = {
    'a short flick turns the page': [1, '0:0 16:4 32:9 40:9'],
    'a flick backwards turns it back': [-1, '0:0 16:-4 32:-9 40:-9'],
    'a flick after a long press turns it': [1, '0:0 900:8 916:20 920:20'],
    'a short drag that halts does not': [0, '0:0 16:10 32:30 400:30'],
    'a short, slow drag does not': [0, '0:0 200:10 400:20 600:30 610:30'],
    'a long, slow drag does': [1, '0:0 500:30 1000:60 1500:60'],
    'a long drag that is flicked back does not': [0, '0:0 500:200 900:170 930:120 935:120'],
  };
  for (const [title, [turn, moves]] of Object.entries(CASES)) {
    it(title, () => {
      const samples = moves.split(' ').map((move) => move.split(':').map(Number));
      expect(pageTurnOf(samples.map(([timeMs, draggedPx]) => ({ timeMs, draggedPx })))).to.equal(turn);
    });
  }
});
