import { expect } from '@open-wc/testing';
import { coverScale } from '../../src/pose/cover.js';
import { makeFormula } from '../../src/pose/formula.js';
import { between, fc, forAll } from '../support/property.js';

const anyLayer = fc.record({
  xOffset: between(-80, 80),
  yOffset: between(-80, 80),
  xRotation: between(-0.3, 0.3),
  yRotation: between(-0.3, 0.3),
  zRotation: between(-0.3, 0.3),
  dimensionalOffset: between(0.0001, 0.001),
});
const anySize = fc.tuple(between(200, 800), between(200, 800));
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** The least distance of the frame's corners inside the projected layer, by the browser's own matrices. */
function marginPx(layer, [width, height], scale, x, y) {
  const matrix = new DOMMatrix(
    `perspective(${1 / layer.dimensionalOffset}px) translate(${layer.xOffset * x}px, ${layer.yOffset * y}px)
     rotateX(${-layer.xRotation * y}rad) rotateY(${layer.yRotation * x}rad) rotateZ(${-layer.zRotation * x}rad) scale(${scale})`,
  );
  const frame = CORNERS.map(([u, v]) => ({ x: (u * width) / 2, y: (v * height) / 2 }));
  const quad = frame.map((corner) => matrix.transformPoint(corner)).map(({ x, y, w }) => ({ x: x / w, y: y / w }));
  return Math.min(
    ...quad.flatMap((a, side) => {
      const b = quad[(side + 1) % 4];
      return frame.map(
        (p) => ((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x)) / Math.hypot(b.x - a.x, b.y - a.y),
      );
    }),
  );
}

describe('cover scale', () => {
  it('is enough in any pose, and only just enough in some', () => {
    forAll(anyLayer, anySize, between(-1, 1), between(-1, 1), (layer, size, x, y) => {
      const scale = coverScale(makeFormula(layer, [1, 1]), { frame: size, layer: size, toPx: (px) => px });
      expect(marginPx(layer, size, scale, x, y)).to.be.above(-0.5);
      const grid = [-1, -0.5, 0, 0.5, 1];
      expect(Math.min(...grid.flatMap((u) => grid.map((v) => marginPx(layer, size, scale, u, v))))).to.be.closeTo(0, 1);
    });
  });
});
