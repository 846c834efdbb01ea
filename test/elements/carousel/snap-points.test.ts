import { expect } from '@open-wc/testing';
import { edgesOf, nearestSnapPoint, snapPointsOf } from '../../../src/elements/carousel/snap-points.js';
import { between, fc, forAll } from '../../support/property.js';

describe('carousel snap points', () => {
  it('has one for each slide until the last is in view', () => {
    const edges = edgesOf([200, 200, 200, 200, 200]);
    expect(snapPointsOf(edges, 200)).to.deep.equal([0, 200, 400, 600, 800]);
    expect(snapPointsOf(edges, 600)).to.deep.equal([0, 200, 400]);
    expect(snapPointsOf(edges, 500)).to.deep.equal([0, 200, 400, 500]);
    expect(snapPointsOf(edges, 1200)).to.deep.equal([0]);
    expect(snapPointsOf(edgesOf([]), 600)).to.deep.equal([]);
  });

  it('gains none from rounding', () => {
    forAll(
      fc.integer({ min: 1, max: 40 }),
      fc.integer({ min: 1, max: 7 }),
      between(100, 3000),
      (count, shown, view) => {
        const sizes = Array(count).fill(Math.floor((view / shown) * 64) / 64);
        expect(snapPointsOf(edgesOf(sizes), view)).to.have.length(Math.max(count - shown + 1, 1));
      },
    );
  });

  it('shows every slide whole at some snap point, and finds each again', () => {
    forAll(fc.array(between(20, 300), { minLength: 1 }), between(300, 900), (sizes, view) => {
      const edges = edgesOf(sizes);
      const snapPoints = snapPointsOf(edges, view);
      const isWhole = (index) => snapPoints.some((px) => px < edges[index] + 2 && px + view > edges[index + 1] - 2);
      expect(sizes.every((_, index) => isWhole(index))).to.equal(true);
      snapPoints.forEach((px, index) => expect(nearestSnapPoint(snapPoints, px + 0.5)).to.equal(index));
    });
  });
});
