import { expect, fixture } from '@open-wc/testing';
import '../../src/index.js';
import { angle, boolean, length, list, number, time } from '../../src/shared/values.js';
import { warningsDuring } from '../support/checks.js';
import { fc, forAll } from '../support/property.js';

const read = (parse, raw) => parse(raw, () => {});

describe('attribute values', () => {
  for (const [name, parse, cases] of [
    ['booleans', boolean, { '': true, true: true, yes: true, False: false, 0: false, ' OFF ': false, '“no”': false }],
    [
      'lengths',
      length,
      {
        20: 20,
        '20 PX': 20,
        '8dp': 8,
        '−1,5rem': '-1.5rem',
        '”5%”': '5%',
        '.5vw': '0.5vw',
        '3cm': undefined,
        '': undefined,
      },
    ],
    ['angles', angle, { 0.5: 0.5, '180deg': Math.PI, '-0.5TURN': -Math.PI, '2rad': 2, '10px': undefined }],
    ['times', time, { 250: 250, '0,25s': 250, '40 ms': 40, '-1': undefined }],
    ['numbers', number, { '1e2': 100, '1,000': undefined, Infinity: undefined, '0x10': undefined, '1 2': undefined }],
    [
      'lists',
      list(2, number),
      { '0.5 1': [0.5, 1], '0,5 0,25': [0.5, 0.25], '0.5, 1': [0.5, 1], '3,4': [3, 4], 1: undefined },
    ],
  ]) {
    it(`reads ${name} as people type them`, () => {
      for (const [text, value] of Object.entries(cases)) expect(read(parse, text), text).to.deep.equal(value);
    });
  }

  it('reads any number in any of its spellings', () => {
    forAll(
      fc.integer({ min: -99999, max: 99999 }),
      fc.constantFrom('.', ','),
      fc.constantFrom('-', '−', '–'),
      fc.constantFrom('  ', '“”', '″″'),
      (hundredths, point, minus, quotes) => {
        const text = quotes[0] + (hundredths / 100).toFixed(2).replace('.', point).replace('-', minus) + quotes[1];
        expect(read(number, text)).to.equal(hundredths / 100);
      },
    );
  });

  it('gives a finite number, a clean length or a complaint, for any text', () => {
    const anyText = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'0129e.,-+ %;', 'px', 'em', 'deg', 's', 'constructor') }),
    );
    forAll(fc.constantFrom(length, angle, time, number), anyText, (parse, text) => {
      const problems = [];
      const value = parse(text, (problem) => problems.push(problem));
      if (value === undefined) expect(problems).to.have.length(1);
      else expect(`${value}`).to.match(/^-?[\d.]+(e-\d+)?(%|r?em|v[wh])?$/);
    });
  });

  it('parses properties as it does attributes, and restores defaults', async () => {
    const stack = await fixture('<xl-stack duration="1s" shares-pointer="off" inputs="Scroll, AUTO"></xl-stack>');
    expect([stack.duration, stack.sharesPointer, stack.inputs]).to.deep.equal([1000, false, 'scroll auto']);
    stack.removeAttribute('shares-pointer');
    Object.assign(stack, { duration: undefined, resets: 'false', tiltRange: '0.5turn' });
    expect([stack.duration, stack.sharesPointer, stack.resets, stack.tiltRange]).to.deep.equal([
      250,
      true,
      false,
      Math.PI,
    ]);
  });

  it('warns of a bare angle that looks like degrees', async () => {
    expect(await warningsDuring(() => fixture('<x-layer x-rotation="10" y-rotation="6"></x-layer>'))).to.deep.equal([
      '<x-layer> x-rotation="10": a bare angle is in radians; for degrees write 10deg.',
    ]);
  });

  it('gives one warning, and the default, for nonsense in any attribute that can refuse it', async () => {
    for (const tag of ['xl-stack', 'x-layer']) {
      for (const [property, { attribute }] of customElements.get(tag).elementProperties) {
        const element = await fixture(`<${tag}></${tag}>`);
        const before = element[property];
        if (typeof before === 'boolean' || ['pointer-area', 'scroll-subject'].includes(attribute)) continue;
        const warnings = await warningsDuring(() => (element.setAttribute(attribute, 'oops'), element.updateComplete));
        expect(warnings.map((warning) => warning.split(':')[0])).to.deep.equal([`<${tag}> ${attribute}="oops"`]);
        if (attribute !== 'drive') expect(element[property]).to.equal(before);
      }
    }
  });
});
