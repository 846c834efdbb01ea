import { expect } from '@open-wc/testing';
import { parseTheme } from '../../../src/formats/theme/script.js';
import { fc, forAll } from '../../support/property.js';

const only = (line) => parseTheme(line).elements[0];
const messages = (text) => parseTheme(text).warnings.map(({ message }) => message);

describe('parseTheme', () => {
  it('gives every default', () => {
    expect(only('add_sprite name:tree')).to.include({
      ...{ command: 'add_sprite', line: 1, name: 'tree', instances: 1, variations: 1, frames: 1, duration: 100 },
      ...{ layer: 'back', xscroll: 50, xanimation: 0, yanimation: 0, yposition: 'floor', ydirection: 1, speed: 1 },
      ...{ xseparationmin: 1, xseparationmax: 1, yseparationmin: 0, yseparationmax: 0, type: 'floor', xoffset: false },
    });
  });

  it('skips comments, and stops at a line that holds only x', () => {
    const { elements, warnings } = parseTheme('# floor name:a\n\nfloor name:b # grass\n X \nfloor name:c\nnonsense');
    expect(elements.map(({ name, line }) => [name, line])).to.eql([['b', 3]]);
    expect(warnings).to.eql([]);
  });

  it('reads xoffset bare, with a number, or switched off', () => {
    const forms = { 'xoffset layer:front': true, 'xoffset: layer:front': true, 'xoffset:0': 0, 'xoffset:no': false };
    for (const [form, value] of Object.entries(forms))
      expect(only(`add_sprite ${form} name:a`).xoffset).to.equal(value);
  });

  it('reads names as people write them', () => {
    const forms = { 'Tree.PNG': 'Tree', '"old oak"': 'old oak', '“old oak”': 'old oak', 'a#1': 'a#1', 木_0: '木_0' };
    for (const [form, name] of Object.entries(forms))
      expect(only(`floor name:${form} ycollider:3`)).to.include({ name, ycollider: 3 });
  });

  it('lifts the default maximum to a minimum given alone', () => {
    expect(only('add_sprite name:a xseparationmin:3 yseparationmin:2')).to.include({
      xseparationmax: 3,
      yseparationmax: 2,
    });
  });

  it('warns by line, with a guess, and keeps the rest', () => {
    const text =
      'add_sprit name:a\nsprite name:a\nadd_char name:b Sped:2 frames:3\nzzz\nfloor ycollider:4\nconstructor';
    expect(messages(text)).to.eql([
      'theme.txt, line 1: unknown command "add_sprit" (did you mean "add_sprite"?).',
      'theme.txt, line 2: unknown command "sprite" (did you mean "add_sprite"?).',
      'theme.txt, line 3: add_char has no key "Sped" (did you mean "speed"?).',
      'theme.txt, line 4: unknown command "zzz".',
      'theme.txt, line 5: floor needs a name, as in name:tree.',
      'theme.txt, line 6: unknown command "constructor".',
    ]);
    expect(parseTheme(text).elements).to.have.length(1);
    expect(only(text)).to.include({ name: 'b', speed: 1, frames: 3 });
  });

  it('keeps the default for a bad value, and says what it expected', () => {
    const bad = [
      'instances:1,000',
      'instances:-1',
      'frames:0',
      'frames:2.5',
      'duration:0',
      'ydirection:2',
      'layer:top',
    ];
    for (const pair of [...bad, 'xscroll:1e99', 'xscroll:', 'xseparationmin:-1', 'xoffset:far']) {
      const { elements, warnings } = parseTheme(`add_sprite ${pair} name:a`);
      expect(elements, pair).to.eql([only('add_sprite name:a')]);
      expect(warnings).to.have.length(1);
      expect(warnings[0].message).to.include(`line 1: ${pair.replace(/:(.*)/, ':"$1"')} is ignored; expected`);
    }
  });

  it('warns of a key that is repeated, or that belongs to another command', () => {
    expect(messages('floor name:a name:b layer:front')).to.eql([
      'theme.txt, line 1: name is given twice; the last one counts.',
      'theme.txt, line 1: floor has no key "layer".',
    ]);
  });

  it('gives at most 100 warnings, none of them long', () => {
    const all = messages(`${'a'.repeat(500_000)}\n${'what\n'.repeat(100_000)}`);
    expect(all).to.have.length(100);
    expect(all[0].length).to.be.below(120);
  });

  it('gets through a megabyte of any one thing', () => {
    for (const unit of ['\r', ' ', ':', ',', '1', '"', 'a:„ ', 'name:a ']) {
      expect(only(`floor name:a ycollider:${unit.repeat(2 ** 20 / unit.length)}`).name).to.equal('a');
    }
  });

  describe('for any script', () => {
    const count = fc.integer({ min: 1, max: 999 });
    const quarters = (min) => fc.integer({ min, max: 400 }).map((value) => value / 4);
    const [signed, size] = [quarters(-400), quarters(0)];
    const name = fc.stringMatching(/^[a-zé猫][a-z0-9_]{0,8}$/);
    const animated = { name, instances: count, frames: count, duration: count, xscroll: signed };
    const scenery = { ...animated, variations: count, layer: fc.constantFrom('back', 'front'), xanimation: signed };
    const keys = {
      background: { name },
      ceiling: { name },
      screen: { name },
      floor: { name, ycollider: signed },
      add_char: { ...animated, speed: signed, type: fc.constantFrom('floor', 'sine', 'between'), between: name },
      add_particle: { ...scenery, yanimation: signed },
      add_sprite: {
        ...{ ...scenery, yposition: fc.constantFrom('floor', 'top', 'bottom'), ydirection: fc.constantFrom(1, -1) },
        ...{
          xseparationmin: size,
          xseparationmax: size,
          yseparationmin: signed,
          yseparationmax: signed,
          xoffset: signed,
        },
      },
    };
    const element = fc.oneof(
      ...Object.entries(keys).map(([command, values]) =>
        fc
          .record(values, { requiredKeys: ['name'] })
          .chain((given) => fc.shuffledSubarray(Object.entries(given), { minLength: Object.keys(given).length }))
          .map((pairs) => ({ command, pairs })),
      ),
    );
    const habits = fc.record({
      start: fc.constantFrom('', '\ufeff'),
      end: fc.constantFrom('\n', '\r\n', '\r', ' \n', ' # note\n'),
      gap: fc.constantFrom(' ', '\t', '\u00a0', '   ', ', ', '; '),
      colon: fc.constantFrom(':', ': ', ' : ', '\u00a0:\t'),
      point: fc.constantFrom('.', ','),
      minus: fc.constantFrom('-', '−', '–'),
      isUpper: fc.boolean(),
    });

    it('reads back what was written, in any order and by any habit', () => {
      forAll(fc.array(element), habits, (lines, { start, end, gap, colon, point, minus, isUpper }) => {
        const word = (text) => (isUpper ? text.toUpperCase() : text);
        const spell = (key, value) =>
          /name|between/.test(key) ? value : word(String(value).replace('.', point).replace('-', minus));
        const write = ({ command, pairs }) =>
          [word(command), ...pairs.map(([key, value]) => word(key) + colon + spell(key, value))].join(gap);
        const { elements, warnings } = parseTheme(start + lines.map(write).join(end));
        expect(warnings).to.eql([]);
        expect(elements).to.have.length(lines.length);
        lines.forEach(({ command, pairs }, index) =>
          expect(elements[index]).to.include({ command, line: index + 1, ...Object.fromEntries(pairs) }),
        );
      });
    });

    it('never throws, and gives only finite numbers and lines that exist', () => {
      const words = [
        ...Object.keys(keys),
        ...Object.keys(keys.add_sprite),
        '__proto__',
        'NaN',
        'Infinity',
        '1e400',
        '-3',
      ];
      const piece = fc.oneof(fc.constantFrom(...words, ' ', ':', '\n', '"', '\nadd_sprite name:a '), fc.string());
      forAll(fc.array(piece, { maxLength: 60, size: 'max' }), (pieces) => {
        const text = pieces.join('');
        const { elements, warnings } = parseTheme(text);
        for (const { line } of [...elements, ...warnings]) expect(line).to.be.within(1, text.split('\n').length);
        for (const value of elements.flatMap(Object.values))
          if (typeof value === 'number') expect(value).to.satisfy(Number.isFinite);
      });
    });
  });
});
