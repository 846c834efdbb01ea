import { expect } from '@open-wc/testing';
import { decodePng16 } from '../../../src/formats/depth/png-16.js';
import { readDepthMap } from '../../../src/formats/depth/read-depth-map.js';
import { bytesOf, failureOf, image } from '../../support/bundles.js';
import { expectClose } from '../../support/checks.js';
import { portraitScene } from '../../support/depth-scenes.mjs';
import { fc } from '../../support/property.js';
import { png16 } from './support.js';

const greysOf = ({ pixels }) => [...pixels.data].filter((_, at) => at % 4 === 0);
const row = (colours) => new ImageData(Uint8ClampedArray.from(colours.flatMap((rgb) => [...rgb, 255])), colours.length);

/** Each scale at 0, ¼, ½, ¾ and 1, from far to near. The decoder holds other points of them. */
const QUARTERS = {
  spectral: ['5e4fa2', '88cfa4', 'ffffbf', 'f98e52', '9e0142'],
  inferno: ['000004', '57106e', 'bc3754', 'f98e09', 'fcffa4'],
  magma: ['000004', '51127c', 'b73779', 'fc8961', 'fcfdbf'],
  plasma: ['0d0887', '7e03a8', 'cc4778', 'f89540', 'f0f921'],
  viridis: ['440154', '3b528b', '21918c', '5ec962', 'fde725'],
  cividis: ['00224e', '434e6c', '7d7c78', 'bcae6c', 'fee838'],
  turbo: ['30123b', '28bceb', 'a4fc3c', 'fb7e21', '7a0403'],
  jet: ['000080', '0080ff', '7dff7a', 'ff9400', '800000'],
};

describe('a depth map', () => {
  for (const [scale, quarters] of Object.entries(QUARTERS)) {
    it(`is decoded from ${scale}, either way round`, async () => {
      const pixels = row(quarters.map((hex) => hex.match(/../g).map((byte) => parseInt(byte, 16))));
      const map = await readDepthMap(pixels);
      expect(map.encoding).to.equal('colour-scale');
      expectClose(greysOf(map), [0, 64, 128, 191, 255], 6);
      expectClose(greysOf(await readDepthMap(pixels, 'black')), [255, 191, 128, 64, 0], 6);
    });
  }

  it('is on no scale if it is a picture, and is grey despite a tint', async () => {
    for (const name of ['wall', 'leaves', 'shelves']) {
      const { data } = portraitScene(name, 48).view();
      expect((await readDepthMap(new ImageData(data, 48))).encoding, name).to.equal('unknown');
    }
    const tinted = await readDepthMap(row([0, 100, 200].map((red) => [red, red + 4, red + 9])));
    expect([tinted.encoding, tinted.isFlat, greysOf(tinted)]).to.eql(['grey', false, [0, 100, 200]]);
  });

  it('is read at 16 bits and normalised, however little of the range it uses', async () => {
    const millimetres = [1000, 1010, 1020, 1050];
    for (const channels of [1, 3]) {
      const file = png16(4, 1, (x) => millimetres[x], { channels });
      const map = await readDepthMap(file, 'black');
      expect([map.encoding, map.isFlat, greysOf(map)]).to.eql(['16-bit', false, [255, 204, 153, 0]]);
    }
  });

  it("takes a sensor's 0 for no measurement, but not that of a normalised map", async () => {
    const read = async (values) =>
      greysOf(
        await readDepthMap(
          png16(4, 1, (x) => values[x]),
          'black',
        ),
      );
    expect(await read([4000, 0, 1000, 2000])).to.eql([0, 0, 255, 170]);
    expect(await read([65535, 0, 13107, 26214])).to.eql([0, 255, 204, 153]);
  });

  it('is flat if it is all one value, at any bit depth', async () => {
    for (const file of [await image(4, 4, '#777'), png16(4, 4, () => 1234)]) {
      expect((await readDepthMap(file)).isFlat).to.equal(true);
    }
  });

  it('is a bad image if its 16 bits are cut short', async () => {
    const file = png16(40, 40, (x, y) => (x * y * 7919) % 65536);
    expect((await failureOf(readDepthMap(file.slice(0, file.size / 2)))).code).to.equal('bad-image');
  });
});

describe('the 16-bit PNG decoder', () => {
  const side = fc.integer({ min: 1, max: 19 });
  const layout = fc.record({ channels: fc.integer({ min: 1, max: 4 }), isInterlaced: fc.boolean() });
  const valuesOf = (seed) => (x, y) => (seed + x * 40503 + y * y * 9973) % 65536;

  it('gives every sample, in any layout, and the middle one of each block when it shrinks by three', () =>
    fc.assert(
      fc.asyncProperty(
        side,
        side,
        layout,
        fc.nat(),
        fc.constantFrom(1, 3),
        async (width, height, layout, seed, step) => {
          const valueAt = valuesOf(seed);
          const bytes = await bytesOf(png16(step * width, step * height, valueAt, layout));
          const { values } = await decodePng16(bytes, [width, height]);
          const middle = (index) => step * index + (step >> 1);
          const expected = Array.from(values, (_, at) => valueAt(middle(at % width), middle(Math.floor(at / width))));
          expect(Array.from(values, (value) => Math.round(value * 65535))).to.eql(expected);
        },
      ),
      { numRuns: 40 },
    ));

  it('never throws, however the file is damaged', async () => {
    const file = await bytesOf(png16(9, 9, valuesOf(1)));
    const damage = fc.tuple(fc.integer({ min: 24, max: file.length - 1 }), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(damage, async ([at, byte]) => {
        const grid = await decodePng16(file.with(at, byte), [9, 9]);
        expect(grid?.values.every((value) => value >= 0 && value <= 1) ?? true).to.equal(true);
      }),
      { numRuns: 60 },
    );
  });
});
