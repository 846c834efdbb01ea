import { expect } from '@open-wc/testing';
import { edgesOf, nearestStop, stopsOf } from '../../../src/elements/carousel/snap-points.js';
import { between, fc, forAll } from '../../support/property.js';

describe('carousel stops', () => {
  it('has one for each slide until the last is in view', () => {
    const edges = edgesOf([200, 200, 200, 200, 200]);
    expect(stopsOf(edges, 200)).to.deep.equal([0, 200, 400, 600, 800]);
    expect(stopsOf(edges, 600)).to.deep.equal([0, 200, 400]);
    expect(stopsOf(edges, 500)).to.deep.equal([0, 200, 400, 500]);
    expect(stopsOf(edges, 1200)).to.deep.equal([0]);
    expect(stopsOf(edgesOf([]), 600)).to.deep.equal([]);
  });

  it('gains none from rounding', () => {
    forAll(
      fc.integer({ min: 1, max: 40 }),
      fc.integer({ min: 1, max: 7 }),
      between(100, 3000),
      (count, shown, view) => {
        const sizes = Array(count).fill(Math.floor((view / shown) * 64) / 64);
        expect(stopsOf(edgesOf(sizes), view)).to.have.length(Math.max(count - shown + 1, 1));
      },
    );
  });

  it('shows every slide whole at some stop, and finds each stop again', () => {
    forAll(fc.array(between(20, 300), { minLength: 1 }), between(300, 900), (sizes, view) => {
      const edges = edgesOf(sizes);
      const stops = stopsOf(edges, view);
      const isWhole = (index) => stops.some((stop) => stop < edges[index] + 2 && stop + view > edges[index + 1] - 2);
      expect(sizes.every((_, index) => isWhole(index))).to.equal(true);
      stops.forEach((stop, index) => expect(nearestStop(stops, stop + 0.5)).to.equal(index));
    });
  });
});
