import { expect } from '@open-wc/testing';
import { drive } from '../../src/pose/drive.js';
import { declarationsOf, levelsInSheet } from '../../src/pose/declarations.js';
import { makeFormula } from '../../src/pose/formula.js';
import { compileStyle } from '../../src/pose/transform.js';
import { fc, forAll } from '../support/property.js';

const TARGETS = 'translate-x translate-y translate-z rotate-x rotate-y rotate-z scale opacity'.split(' ');
const SIGNALS =
  'x y pointer-x pointer-y tilt-x tilt-y tilt-z gyro-x gyro-y gyro-z shake-x shake-y shake-z scroll-x scroll-y'.split(
    ' ',
  );
const camel = (name) => name.replace(/-./, (match) => match[1].toUpperCase());
const anyTerm = fc.tuple(
  fc.constantFrom(...TARGETS),
  fc.constantFrom(...SIGNALS),
  fc.integer({ min: -600, max: 600 }).map((n) => n / 100),
);
const expected = ([target, signal, amount]) => [camel(target), camel(signal), amount];

function parse(raw) {
  const problems = [];
  return { terms: drive(raw, (problem) => problems.push(problem)), problems };
}

describe('drive', () => {
  it('reads sums, differences, units and either order', () => {
    const text = '“Translate-Y: tilt-x*40px - y * 2em+3 * x; rotate-y: −x * 0,5turn + gyro-y * -1e-1-y; scale: x;”';
    expect(parse(text)).to.deep.equal({
      problems: [],
      terms: [
        ['translateY', 'tiltX', 40],
        ['translateY', 'y', '-2em'],
        ['translateY', 'x', 3],
        ['rotateY', 'x', -Math.PI],
        ['rotateY', 'gyroY', -0.1],
        ['rotateY', 'y', -1],
        ['scale', 'x', 1],
      ],
    });
  });

  it('takes every signal to every target, however it is spaced, and as an object', () => {
    forAll(fc.array(anyTerm, { maxLength: 20 }), fc.constantFrom('', ' ', '\n\t', '\u00a0'), (terms, gap) => {
      const text = terms
        .map(([target, signal, amount]) => ['', target, ':', signal, '*', amount, ''].join(gap))
        .join(';');
      expect(parse(text)).to.deep.equal({ terms: terms.map(expected), problems: [] });
      for (const [target, signal, amount] of terms.map(expected)) {
        expect(parse({ [target]: { [signal]: amount } }).terms).to.deep.equal([[target, signal, amount]]);
      }
    });
  });

  it('points at a bad term and keeps the rest', () => {
    const anyBad = fc.constantFrom('wobble * 2', 'x * red', 'x * 2 * 3', 'x * 5parsecs', 'x *');
    forAll(anyTerm, anyTerm, anyBad, (first, last, bad) => {
      const head = `${first[0]}: ${first[1]} * ${first[2]} + `;
      const { terms, problems } = parse(`${head}${bad}; ${last[0]}: ${last[1]} * ${last[2]}`);
      expect(terms).to.deep.equal([first, last].map(expected));
      expect(problems).to.have.length(1);
      expect(problems[0]).to.include(`at character ${head.length + 1},`);
    });
  });

  it('names what is wrong in an object, or with no target', () => {
    expect(
      parse({ skew: { x: 1 }, scale: { x: NaN, y: 1 } }).problems.map((problem) => problem.split(',')[0]),
    ).to.deep.equal(['at skew.x', 'at scale.x']);
    expect(parse('x * 3').problems[0]).to.include('is not a target');
    expect(parse('translate-z: x * 5%').problems[0]).to.include('a unit other than %');
  });

  it('takes 64 terms and refuses 65', () => {
    const sum = (count) => `scale: ${Array(count).fill('x * 0.01').join(' + ')}`;
    expect(parse(sum(64)).terms).to.have.length(64);
    expect(parse(sum(65))).to.deep.equal({ terms: undefined, problems: ['65 terms is more than the limit of 64'] });
  });

  it('lets no text through to CSS', () => {
    const pieces = [
      ...TARGETS,
      ...SIGNALS,
      ...':;*+-(){}'.repeat(4),
      ' ',
      '1',
      '2e9',
      '5%',
      '3em',
      'url(EVIL)',
      '/*',
      'NaN',
      'stops(',
      ',',
    ];
    const anyText = fc.array(
      fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.string({ unit: 'binary', maxLength: 3 })),
    );
    forAll(anyTerm, anyText, ([target, signal], parts) => {
      const { terms = [] } = parse(`${target}: ${signal} * ${parts.join('')}; scale: x`);
      const style = compileStyle(makeFormula({}, [1, 1], terms))(levelsInSheet('held'));
      const css = declarationsOf(style).replace('!important', '');
      for (const declaration of css.split(';').filter(Boolean)) {
        expect(CSS.supports(declaration.replace(/var\(--xl-[a-z-]+\)/g, '1')), css).to.equal(true);
      }
      expect(css)
        .to.match(/^transform:[^;{}]+;(opacity:[^;{}]+;)?$/)
        .and.not.match(/EVIL|NaN/);
    });
  });
});
