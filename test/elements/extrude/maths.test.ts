import { expect } from '@open-wc/testing';
import { planLayers } from '../../../src/elements/extrude/layers.js';
import { alignment, layerCount } from '../../../src/elements/extrude/values.js';
import { projectPoint, zMatrix4 } from '../../../src/extrude.js';
import { expectClose } from '../../support/checks.js';
import { between, fc, forAll } from '../../support/property.js';

const options = fc.record({
  xTilt: between(-7, 7),
  yTilt: between(-7, 7),
  perspective: between(0, 2),
  zTranslation: between(-100, 100),
});

function byDomMatrix({ xTilt, yTilt, perspective, zTranslation }) {
  const matrix = new DOMMatrix();
  matrix.m34 = 0.001 * perspective;
  const degrees = 180 / Math.PI;
  return matrix
    .rotateAxisAngle(1, 0, 0, xTilt * degrees)
    .rotateAxisAngle(0, 1, 0, yTilt * degrees)
    .translate(0, 0, zTranslation);
}

describe('zMatrix4 and projectPoint', () => {
  it('is P·Rx·Ry·Tz, column by column', () => {
    forAll(options, (given) => expectClose(zMatrix4(given), [...byDomMatrix(given).toFloat64Array()], 1e-4));
  });

  it('defaults to no turn and a perspective of 1', () => {
    expectClose(zMatrix4(), [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0.001, 0, 0, 0, 1], 0);
  });

  it('divides by w', () => {
    expect(projectPoint(zMatrix4({ zTranslation: 1000 }), 100, -60)).to.deep.equal({ x: 50, y: -30 });
    forAll(options, between(-150, 150), between(-150, 150), (given, x, y) => {
      const expected = byDomMatrix(given).transformPoint({ x, y });
      const actual = projectPoint(zMatrix4(given), x, y);
      expectClose([actual.x, actual.y], [expected.x / expected.w, expected.y / expected.w], 0.01);
    });
  });
});

describe('the plan of an extrusion', () => {
  it('has evenly spaced layers and exactly one mid layer, at 0', () => {
    forAll(fc.integer({ min: 0, max: 100 }), fc.constantFrom('both', 'forwards', 'backwards'), (half, direction) => {
      const plans = planLayers(2 * half + 1, direction, []);
      const back = { both: -half, forwards: 0, backwards: -2 * half }[direction];
      expect(plans.map(({ step }) => step)).to.deep.equal(plans.map((_, index) => back + index));
      expect(plans.filter(({ role }) => role === 'mid').map(({ step }) => step)).to.deep.equal([0]);
    });
  });

  it('makes any count odd, and at most 201', () => {
    forAll(fc.integer({ min: 1, max: 400 }), (count) => {
      expect(layerCount(`${count}`, () => {})).to.equal(Math.min(count % 2 ? count : count + 1, 201));
    });
  });

  it('reads an alignment as a valid transform origin, or complains', () => {
    const word = fc.constantFrom('top', 'Left', 'center', 'bottom', 'right', '20%', '3', ';', 'url(a)', '1e99');
    forAll(fc.array(fc.oneof(word, fc.string()), { maxLength: 3 }), (words) => {
      let hasComplained = false;
      const origin = alignment(words.join(' '), () => (hasComplained = true));
      expect(origin === undefined ? hasComplained : CSS.supports('transform-origin', origin)).to.equal(true);
    });
    const read = (text) => alignment(text, () => {});
    expect(['topLeft', 'bottom-center', 'Right', '10% 20'].map(read)).to.deep.equal([
      'left top',
      'center bottom',
      'right center',
      '10% 20px',
    ]);
  });
});
