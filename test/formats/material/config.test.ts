import { expect } from '@open-wc/testing';
import { parseMaterialConfig } from '../../../src/formats/material/config.js';
import { fc, forAll } from '../../support/property.js';

const DEFAULTS = {
  TargetVersion: 1,
  PixelatedBase: false,
  PixelatedReflections: false,
  PixelatedNormal: false,
  PixelatedShininess: false,
  PixelatedBrush: false,
  PixelatedBrushIntensity: false,
  NormalizeNormal: true,
  DepthIntensity: 0.05,
  HeightIntensity: 0.05,
  FrameWithParallaxEnabled: 0.9,
  FrameWithParallaxDisabled: 1,
};

function read(text) {
  const warnings = [];
  return { config: parseMaterialConfig(text, (problem, line) => warnings.push(`${line}: ${problem}`)), warnings };
}

function expectRead(text, values, ...warnings) {
  expect(read(text), text).to.eql({ config: { ...DEFAULTS, ...values }, warnings });
}

const amount = fc.integer({ min: -9999, max: 9999 }).map((hundredths) => hundredths / 100);
const valueFor = (key) =>
  key === 'TargetVersion' ? fc.constantFrom(0.1, 1) : typeof DEFAULTS[key] === 'number' ? amount : fc.boolean();
const configs = fc.record(Object.fromEntries(Object.keys(DEFAULTS).map((key) => [key, valueFor(key)])), {
  requiredKeys: [],
});

describe('config.json', () => {
  it('gives the defaults when it is empty', () => {
    for (const text of ['', '{}', ' \n', '// nothing yet']) expectRead(text, {});
  });

  it('reads whatever JSON.stringify writes', () =>
    forAll(configs, fc.nat(4), (values, indent) => expectRead(JSON.stringify(values, null, indent), values)));

  it('reads the same through comments, quotes, letter case, decimal commas and trailing commas', () => {
    const gap = fc.constantFrom('', ' ', '\n', '\r\n', '/* "a": 1, } */', ' // it’s {\n', ' # "\n');
    const quote = fc.constantFrom(['"', '"'], ["'", "'"], ['“', '”'], ['„', '“'], ['', '']);
    const spell = fc.constantFrom(
      String,
      (text) => text.toUpperCase(),
      (text) => text.replace('.', ',').replace('-', '−'),
    );
    const style = fc.record({ gap, keyQuote: quote, valueQuote: quote, spell });
    forAll(configs, fc.array(style, { minLength: 12, maxLength: 12 }), (values, styles) => {
      const entries = Object.entries(values).map(([key, value], index) => {
        const { gap, keyQuote, valueQuote, spell } = styles[index];
        return ['', keyQuote.join(spell(key)), ':', valueQuote.join(spell(`${value}`)), ','].join(gap);
      });
      expectRead(`{${entries.join('')}}`, values);
    });
  });

  it('reads a config that was pasted with its Markdown fence', () =>
    expectRead('```json\n{ "DepthIntensity": 1 }\n```\n', { DepthIntensity: 1 }));

  it('names the line of a bad value, and keeps that default and the other values', () => {
    const bad = fc.constantFrom('"deep"', 'null', '[0.1, {"a": 2}]', '{"HeightIntensity": 3}', '1e999', '"1,000"', '');
    forAll(fc.nat(30), fc.constantFrom('\n', '\r\n', '\r'), bad, (blanks, end, value) => {
      const text = `{ "PixelatedBase": true,${end.repeat(blanks)}"DepthIntensity": ${value}, "NormalizeNormal": false }`;
      const { config, warnings } = read(text);
      expect(config).to.eql({ ...DEFAULTS, PixelatedBase: true, NormalizeNormal: false });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(RegExp(`^${blanks + 1}: DepthIntensity: expected a number`));
    });
  });

  it('warns of unknown keys and versions, a flag that is none, and broken syntax', () => {
    expectRead('{\n"Pixelated": true }', {}, '2: unknown key "Pixelated"');
    expectRead('{ "TargetVersion": "7.0" }', {}, '1: TargetVersion: expected 0.1 or 1.0, found "7.0"');
    expectRead('{ "PixelatedBase": "maybe" }', {}, '1: PixelatedBase: expected true or false, found "maybe"');
    expectRead('{ oops,\n"DepthIntensity": 1 }', { DepthIntensity: 1 }, '1: expected "key": value, found oops');
    expectRead('{\n"DepthIntensity": 1,\n', { DepthIntensity: 1 }, '2: the braces do not match');
  });

  it('gives a whole config, and lines that exist, for any text', () => {
    const piece = fc.oneof(fc.constantFrom(...Object.keys(DEFAULTS), ...'{}[]:,"\'\n/*\\', '0.5', 'true'), fc.string());
    forAll(fc.array(piece, { maxLength: 60 }), (pieces) => {
      const text = pieces.join('');
      const config = parseMaterialConfig(text, (_, line) => expect(line).to.be.within(1, text.split('\n').length));
      expect(config).to.have.all.keys(DEFAULTS);
      for (const [key, value] of Object.entries(config)) {
        expect(typeof DEFAULTS[key] === 'number' ? Number.isFinite(value) : typeof value === 'boolean').to.equal(true);
      }
    });
  });

  it('gets through a megabyte of nonsense with a few short warnings', () => {
    for (const piece of ['"\\', '/* ', 'a:1\n', '[', '1']) {
      const { warnings } = read(piece.repeat(2 ** 20 / piece.length));
      expect(warnings.length).to.be.at.most(20);
      expect(warnings.join().length).to.be.below(2000);
    }
  });
});
