import { expect } from '@open-wc/testing';
import { BLENDS, newLayer, plainText } from '../../demo/playground/design/design.js';
import { readLink, writeLink } from '../../demo/playground/storage/link.js';
import { ART_NAMES, SAMPLES } from '../../demo/playground/design/samples.js';
import { warningsDuring } from '../support/checks.js';
import { fc, forAll } from '../support/property.js';
import { linkOf, sealed, VERSION_1_LINK, VERSION_1_PHOTO_LINK } from './frozen-link.mjs';

const withLayer = (layer) => linkOf({ height: 300, layers: [{ art: 'planet.svg', ...layer }] });
const withoutIds = (design) => ({ ...design, layers: design.layers.map((layer) => ({ ...layer, id: 0 })) });

const text = fc.string({ unit: 'binary', maxLength: 30 }).map(plainText);
const amount = (unit) => fc.integer({ min: 0, max: 300 }).map((number) => `${number}${unit}`);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const size = fc.integer({ min: 1, max: 4000 });
const anyLayer = fc.record(
  {
    tag: fc.constantFrom('x-layer', 'p-layer'),
    picture: fc.oneof(
      fc.constantFrom(...ART_NAMES).map((name) => ({ source: 'art', name })),
      text.map((name) => ({ source: 'file', name })),
    ),
    alt: text,
    widthPx: size,
    attributes: some({ 'x-offset': amount('%'), 'y-rotation': amount('deg'), cover: fc.constantFrom('', 'false') }),
  },
  { requiredKeys: ['picture'] },
);
const partOfFile = fc.record({ source: fc.constant('file'), name: text, from: text }, { noNullPrototype: true });
const percent = fc.integer({ min: -9000, max: 120_000 }).map((thousandths) => thousandths / 1000);
const placedLayer = fc.record(
  {
    picture: partOfFile,
    placement: fc.record({ left: percent, top: percent, width: percent }, { noNullPrototype: true }),
    blend: fc.constantFrom(...BLENDS),
    opacity: fc.nat(100).map((hundredths) => hundredths / 100),
  },
  { requiredKeys: ['picture', 'placement'] },
);
const photo = fc.record({
  tag: fc.constant('xl-photo'),
  picture: text.map((name) => ({ source: 'file', name })),
  map: partOfFile,
  attributes: some({ strength: fc.constant('0.08'), focus: fc.constant('0'), near: fc.constant('black') }),
});
const shapedDesign = fc.record({
  heightPx: size,
  shape: fc.record({ width: size, height: size }, { noNullPrototype: true }),
  attributes: fc.constant({}),
  layers: fc.array(fc.oneof(placedLayer, photo).map(newLayer), { maxLength: 3 }),
});
const plainDesign = fc.record({
  heightPx: size,
  attributes: some({ duration: amount('ms'), 'pointer-area': text, preset: fc.constantFrom('deep', 'pane') }),
  layers: fc.array(anyLayer.map(newLayer), { maxLength: 5 }),
});

const anyDesign = fc.oneof(plainDesign, shapedDesign);

describe('a playground link', () => {
  it('of version 1 still opens', () => {
    expect(withoutIds(readLink(VERSION_1_LINK).design)).to.deep.equal({
      heightPx: 420,
      attributes: { duration: '0', 'drag-duration': '0', autocompensates: 'false', 'shares-sensors': '' },
      layers: [
        {
          id: 0,
          tag: 'x-layer',
          picture: { source: 'art', name: 'desert-sky.svg' },
          alt: 'Night, 夜 🌙',
          attributes: { cover: '', 'x-offset': '-10' },
        },
        {
          id: 0,
          tag: 'p-layer',
          picture: { source: 'art', name: 'planet.svg' },
          alt: '',
          widthPx: 200,
          attributes: { 'x-offset': '40', 'y-offset': '20', 'z-rotation': '15deg' },
        },
        {
          id: 0,
          tag: 'x-layer',
          picture: { source: 'file', name: 'my cat.png' },
          alt: 'A cat',
          attributes: { drive: 'translate-y: x * 30px' },
        },
      ],
    });
  });

  it('of version 1 still opens with a photo and a layer of a layered file', () => {
    expect(withoutIds(readLink(VERSION_1_PHOTO_LINK).design)).to.deep.equal({
      heightPx: 600,
      shape: { width: 1600, height: 900 },
      attributes: { inputs: 'pointer sensors' },
      layers: [
        {
          id: 0,
          tag: 'xl-photo',
          picture: { source: 'file', name: 'portrait.webp', from: 'portrait.jpg' },
          alt: 'Grand-mère',
          map: { source: 'file', name: 'portrait-depth.webp', from: 'portrait.jpg' },
          attributes: { strength: '0.05', focus: '0.4' },
        },
        {
          id: 0,
          tag: 'x-layer',
          picture: { source: 'file', name: '雲.webp', from: 'poster.psd' },
          alt: '',
          placement: { left: 12.5, top: -4, width: 60.25 },
          blend: 'screen',
          opacity: 0.75,
          attributes: { 'x-offset': '2%' },
        },
      ],
    });
  });

  it('of version 1 still finds all of its art', async () => {
    const names = `valley-sky valley-peaks valley-lake valley-balloons valley-shore valley-pines desert-sky desert-mesas
      desert-dunes desert-cacti stars-far stars-mid stars-near planet rocket card-sky card-fox card-sparks top-rim
      top-ring top-knob`;
    for (const name of names.split(/\s+/)) {
      expect(readLink(withLayer({ art: `${name}.svg` })), name).to.have.property('design');
      expect((await fetch(`/demo/public/art/${name}.svg`)).status, name).to.equal(200);
    }
  });

  it('brings back any design, and needs no escaping', () => {
    const examples = SAMPLES.map(({ design }) => [design]);
    const property = fc.property(anyDesign, (design) => {
      const link = writeLink(design);
      expect(encodeURIComponent(link)).to.equal(link);
      expect(withoutIds(readLink(link).design)).to.deep.equal(withoutIds(design));
    });
    fc.assert(property, { examples });
  });

  it('is refused when it is cut short anywhere', () => {
    forAll(anyDesign, fc.nat(), (design, at) => {
      const link = writeLink(design);
      expect(readLink(link.slice(0, at % link.length)).problem).to.match(/damaged/);
    });
  });

  it('is refused when any one character changes', () => {
    forAll(anyDesign, fc.nat(), fc.constantFrom(...'aZ07-_.%é'), (design, at, character) => {
      const characters = [...writeLink(design)];
      fc.pre(characters[at % characters.length] !== character);
      expect(readLink(characters.with(at % characters.length, character).join(''))).to.have.all.keys('problem');
    });
  });

  it('survives being wrapped, and the punctuation of a sentence', () => {
    const breaks = fc.constantFrom('\n', '\r\n', ' ', '%20', '%0D%0A');
    forAll(fc.nat(VERSION_1_LINK.length), breaks, fc.constantFrom('', '.', ').', ',', '%3E'), (at, gap, tail) => {
      const { design } = readLink(VERSION_1_LINK.slice(0, at) + gap + VERSION_1_LINK.slice(at) + tail);
      expect(withoutIds(design)).to.deep.equal(withoutIds(readLink(VERSION_1_LINK).design));
    });
  });

  it('gives a message for any text, bytes or JSON that is no design', () => {
    const links = fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array().map(sealed), fc.jsonValue().map(linkOf));
    forAll(links, (link) => void expect(readLink(link).problem).to.be.a('string'));
  });

  it('gives a message, or a design that can be shared again, whatever a field holds', () => {
    const field = fc.constantFrom('tag', 'art', 'file', 'alt', 'width', 'attributes', 'place', 'blend', 'opacity');
    forAll(field, fc.jsonValue(), (name, value) => {
      const { design, problem } = readLink(withLayer({ ...(name === 'file' && { art: undefined }), [name]: value }));
      if (design) expect(withoutIds(readLink(writeLink(design)).design)).to.deep.equal(withoutIds(design));
      else expect(problem).to.match(/^This link is damaged: /);
    });
  });

  it('names what is wrong, and keeps the console quiet', async () => {
    const cases = [
      ['v2.anything at all', 'format 2, which needs a newer playground'],
      [withLayer({ attributes: { onclick: 'go()' } }), 'no attribute “onclick”'],
      [withLayer({ attributes: { style: 'color: red' } }), 'no attribute “style”'],
      [withLayer({ attributes: { 'x-offset': 'far' } }), 'x-offset cannot be “far”'],
      [withLayer({ attributes: { drive: 'wobble: x' } }), 'drive cannot be'],
      [withLayer({ tag: 'script' }), 'neither an x-layer nor a p-layer'],
      [withLayer({ art: '../index.html' }), 'no art called “../index.html”'],
      [withLayer({ alt: '\ud800' }), 'not a line of text'],
      [withLayer({ blend: 'multiply; color: red' }), 'a blend mode is not one of'],
      [withLayer({ place: { left: '1px; color: red', top: 0, width: 1 } }), 'a place is not a number'],
      [withLayer({ tag: 'xl-photo' }), 'a photo’s map is not an object'],
      [withLayer({ tag: 'xl-photo', map: { file: 'a' }, attributes: { depth: 'map.png' } }), 'no attribute “depth”'],
      [withLayer({ width: 1e9 }), 'from 1 to 4000'],
      [linkOf({ height: 300, layers: Array(33).fill({ art: 'planet.svg' }) }), 'more than 32 layers'],
      [linkOf({ height: 300, layers: [], padding: ' '.repeat(2 ** 21) }), 'cannot be read'],
    ];
    const warnings = await warningsDuring(() => {
      for (const [link, cause] of cases) expect(readLink(link).problem).to.contain(cause);
    });
    expect(warnings).to.deep.equal([]);
  });
});
