import { expect } from '@open-wc/testing';
import { coverScale } from '../../src/pose/cover.js';
import { drive } from '../../src/pose/drive.js';
import { makeFormula } from '../../src/pose/formula.js';
import { evaluatorOf } from '../../src/pose/transform.js';
import { between, fc, forAll } from '../support/property.js';

function parse(raw) {
  const problems = [];
  return { terms: drive(raw, (problem) => problems.push(problem)), problems };
}

const anyStops = fc
  .uniqueArray(fc.tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -200, max: 200 })), {
    selector: ([position]) => position,
    minLength: 2,
    maxLength: 8,
  })
  .map((stops) => stops.map(([position, amount]) => [position / 20, amount]).sort(([a], [b]) => a - b));

function byHand(stops, level) {
  const after = stops.findIndex(([position]) => position > level);
  if (after <= 0) return stops.at(after)[1];
  const [[x0, y0], [x1, y1]] = [stops[after - 1], stops[after]];
  return y0 + ((y1 - y0) * (level - x0)) / (x1 - x0);
}

describe('stops', () => {
  it('are read however they are spaced, and as an object', () => {
    forAll(anyStops, fc.constantFrom(',', ', ', ' ,\n'), fc.constantFrom('', 'px', ' px'), (stops, comma, unit) => {
      const text = `translate-y: STOPS(${['scroll-y', ...stops.map((stop) => stop.join(' ') + unit)].join(comma)})`;
      const expected = { terms: [['translateY', 'scrollY', stops]], problems: [] };
      expect(parse(text)).to.deep.equal(expected);
      expect(parse({ translateY: { scrollY: stops } })).to.deep.equal(expected);
    });
  });

  it('take decimal commas, units and signs, beside other terms', () => {
    const { terms, problems } = parse(
      'rotate-z: x * 2 - stops(y, −0,5 0,5turn, 1 0) + y; opacity: stops(x, 0 0,5, 1 1)',
    );
    expect(problems).to.deep.equal([]);
    expect(JSON.stringify(terms)).to.equal(
      `[["rotateZ","x",2],["rotateZ","y",[[-0.5,${-Math.PI}],[1,0]]],["rotateZ","y",1],["opacity","x",[[0,0.5],[1,1]]]]`,
    );
  });

  it('are linear between and flat beyond, as numbers and as CSS alike', () => {
    forAll(anyStops, between(-1, 1), (stops, level) => {
      const evaluate = evaluatorOf(makeFormula({}, [1, 1], [['translateX', 'x', stops]]), 'translateX');
      expect(evaluate(() => level)).to.be.closeTo(byHand(stops, level), 1e-6);
      const css = evaluate(() => level.toFixed(8));
      const fromCss = typeof css === 'number' ? css : new DOMMatrix(`translate(calc(${css}))`).e;
      expect(fromCss).to.be.closeTo(byHand(stops, level), 0.01);
    });
  });

  for (const [stops, at, words] of [
    ['stops(x, 0 1px, -0.5 2px)', '-0.5', 'out of order'],
    ['stops(x, 0 1px, 0 2px)', '0 2px', 'out of order'],
    ['stops(x, 0 1px, 50 2px)', '50', 'from -1 to 1'],
    ['stops(x, 0 1px, 1 red)', '1 red', 'expected a length'],
    ['stops(x, 0 1px, 0.5)', '0.5', 'a position and then an amount'],
    ['stops(x, 0 1px)', 'stops', 'two stops or more'],
    ['stops(wobble, 0 1px, 1 2px)', 'stops', 'is not a signal'],
    ['stops(x, 0 1px, 1 2px', 'stops', 'no closing bracket'],
    ['stops(x, 0 1px, 1 2px) * 2', 'stops', 'cannot follow'],
  ]) {
    it(`point at the fault in ${stops}, and keep the other terms`, () => {
      const text = `translate-x: y + ${stops}; scale: x`;
      const { terms, problems } = parse(text);
      expect(terms.map(([target]) => target)).to.deep.equal(['translateX', 'scale']);
      expect(problems).to.have.length(1);
      expect(problems[0])
        .to.include(`at character ${text.indexOf(at) + 1},`)
        .and.include(words);
    });
  }

  it('name a bad one in an object, and count toward the limit', () => {
    expect(parse({ scale: { x: [[0, 1], [1]] } }).problems[0]).to.include('at scale.x[1],');
    const many = (count) => ({ scale: { x: Array.from({ length: count }, (_, index) => [index / 100, 1]) } });
    expect(parse(many(64)).problems).to.deep.equal([]);
    expect(parse(many(65)).problems).to.deep.equal(['65 terms and stops is more than the limit of 64']);
  });

  it('are covered at their farthest, however narrow its peak', () => {
    forAll(anyStops, (stops) => {
      const formula = makeFormula({}, [1, 1], [['translateY', 'scrollY', stops]]);
      const farthestPx = Math.max(...stops.map(([, amount]) => Math.abs(amount)));
      const scale = coverScale(formula, { frame: [600, 400], layer: [600, 400], toPx: (px) => px });
      expect(scale).to.be.closeTo(1 + farthestPx / 200, 1e-4);
    });
  });
});
