import { expect } from '@open-wc/testing';
import { embeddedDepth, embeddedMatte } from '../../../src/formats/photo/embedded-depth.js';
import { nearnessOf } from '../../../src/formats/photo/nearness.js';
import { storedImage, UPRIGHT } from '../../../src/formats/photo/orientation.js';
import { bytesOf, image } from '../../support/bundles.js';
import {
  applePhoto,
  auxiliary,
  dynamicDepthPhoto,
  gDepthPhoto,
  hdrPixelPhoto,
  joined,
  withOrientation,
} from '../../support/photos.mjs';
import { between, fc, forAll } from '../../support/property.js';

function speckle(context) {
  for (let x = 0; x < 64; x++)
    Object.assign(context, { fillStyle: `hsl(${x * 97} 90% 50%)` }).fillRect(x, x % 7, 1, 50);
}

const JPEG = await bytesOf(image(64, 56, speckle, 'image/jpeg'));
const anyFile = fc.uint8Array({ minLength: 1, maxLength: 400, size: 'max' });
const expectSameBytes = (actual, expected) => expect(actual.join()).to.equal(expected.join());

describe('the depth inside a JPEG', () => {
  it("is an iPhone's disparity, wherever it stands among gain maps and mattes", () => {
    const others = fc.array(
      fc.constantFrom(
        JPEG,
        auxiliary(JPEG, { AuxiliaryImageType: 'urn:com:apple:photo:2020:aux:hdrgainmap' }),
        auxiliary(JPEG, { AuxiliaryImageType: 'depth', AuxiliaryImageSubType: 'portraiteffectsmatte' }),
      ),
      { maxLength: 3 },
    );
    const map = auxiliary(JPEG);
    forAll(others, others, fc.boolean(), (before, after, isLittleEndian) => {
      const { bytes, scale } = embeddedDepth(applePhoto(JPEG, [...before, map, ...after], { isLittleEndian }));
      expectSameBytes(bytes, map);
      expect(scale).to.eql({ near: 'white', distanceRatio: 1 });
      expect(embeddedDepth(applePhoto(JPEG, before, { isLittleEndian }))).to.equal(undefined);
    });
  });

  it("is black-near and linear where an iPhone's map holds distances", () => {
    const map = auxiliary(JPEG, { AuxiliaryImageType: 'depth', FloatMinValue: 0.5, FloatMaxValue: 3 });
    expect(embeddedDepth(applePhoto(JPEG, [map])).scale).to.eql({ near: 'black', distanceRatio: 6 });
  });

  it('is GDepth, in any number and order of parts, as attributes or elements', () => {
    const order = fc.constantFrom(
      (parts) => parts,
      (parts) => parts.toReversed(),
    );
    const options = fc.record({ asElements: fc.boolean(), partBytes: fc.integer({ min: 7, max: 900 }), order });
    forAll(anyFile, options, (map, options) => {
      const { bytes, scale } = embeddedDepth(gDepthPhoto(JPEG, map, options));
      expectSameBytes(bytes, map);
      expect(scale).to.eql({ near: 'black', distanceRatio: 1 });
    });
  });

  it('is Dynamic Depth, whatever else follows the picture', () => {
    const others = fc.array(anyFile, { maxLength: 3 });
    const options = fc.record({ asElements: fc.boolean(), padding: fc.nat(40), before: others, after: others });
    forAll(anyFile, options, fc.uint8Array(), (map, options, trailer) => {
      const photo = dynamicDepthPhoto(JPEG, map, { ...options, format: 'RangeLinear', near: 2, far: 10 });
      const { bytes, scale } = embeddedDepth(joined(photo, trailer));
      expectSameBytes(bytes, map);
      expect(scale).to.eql({ near: 'black', distanceRatio: 5 });
    });
  });

  it("is an HDR Pixel's, though a gain map comes first", async () => {
    const map = await bytesOf(image(4, 4, '#888'));
    for (const options of [{}, { hasUris: false }, { hasSemantics: false }, { trailer: [9, 9, 9] }]) {
      expectSameBytes(embeddedDepth(hdrPixelPhoto(JPEG, map, options)).bytes, map);
    }
  });

  it('comes with the portrait matte, under either of its names, and with no other matte', () => {
    const hair = auxiliary(JPEG, { AuxiliaryImageType: 'urn:com:apple:photo:2019:aux:semantichairmatte' });
    for (const names of [
      { AuxiliaryImageType: 'depth', AuxiliaryImageSubType: 'portraiteffectsmatte' },
      { AuxiliaryImageType: 'urn:com:apple:photo:2018:aux:portraiteffectsmatte' },
    ]) {
      const matte = auxiliary(JPEG, names);
      expectSameBytes(embeddedMatte(applePhoto(JPEG, [auxiliary(JPEG), hair, matte])), matte);
    }
    expect(embeddedMatte(applePhoto(JPEG, [auxiliary(JPEG), hair]))).to.equal(undefined);
  });

  it('is absent from a plain JPEG, another format, or a copy that kept only the metadata', async () => {
    const stripped = (photo, map) => photo.subarray(0, photo.length - map.length);
    const map = auxiliary(JPEG);
    const copies = [stripped(applePhoto(JPEG, [map]), map), stripped(dynamicDepthPhoto(JPEG, map), map)];
    for (const bytes of [JPEG, await bytesOf(image(1, 1, 'red')), new Uint8Array(), ...copies]) {
      expect(embeddedDepth(bytes)).to.equal(undefined);
    }
  });

  it('never throws or leaves the file, however it is damaged', () => {
    const photos = [applePhoto(JPEG, [auxiliary(JPEG)]), gDepthPhoto(JPEG, JPEG), dynamicDepthPhoto(JPEG, JPEG)];
    const damage = fc.array(fc.tuple(between(0, 1), fc.constantFrom(0, 1, 0x2d, 0x39, 0x7f, 0xff)), { minLength: 1 });
    forAll(fc.constantFrom(...photos), damage, between(0, 2), (photo, damage, length) => {
      const bytes = withOrientation(photo, 6).slice(0, length * photo.length);
      // Most of what is parsed lies near the start.
      for (const [place, byte] of damage) bytes[Math.floor(place ** 3 * bytes.length)] = byte;
      const depth = embeddedDepth(bytes);
      expect(depth?.bytes.length ?? 0).to.be.at.most(bytes.length);
      expect(nearnessOf(0.5, depth?.scale ?? { near: 'white', distanceRatio: 1 })).to.be.within(0, 1);
      expect(storedImage(bytes).blob.size).to.be.at.most(bytes.length);
    });
  });
});

describe('nearness', () => {
  it('is the inverse of distance, from 0 at the farthest to 1 at the nearest', () => {
    forAll(between(0, 1), between(0.1, 5), between(0.1, 100), (grey, nearest, range) => {
      const [distance, farthest] = [nearest + grey * range, nearest + range];
      const expected = (1 / distance - 1 / farthest) / (1 / nearest - 1 / farthest);
      expect(nearnessOf(grey, { near: 'black', distanceRatio: farthest / nearest })).to.be.closeTo(expected, 1e-9);
      expect(nearnessOf(grey, { near: 'white', distanceRatio: 1 })).to.be.closeTo(grey, 1e-9);
    });
  });
});

describe('a stored image', () => {
  it('decodes unturned, with EXIF in either byte order, and upright unless the value is a known turn', async () => {
    for (const isLittleEndian of [false, true]) {
      const stored = (value) => storedImage(withOrientation(JPEG, value, { isLittleEndian }));
      expect(await createImageBitmap(stored(6).blob)).to.include({ width: 64, height: 56 });
      expect(stored(6).orientation).to.eql([0, 1, -1, 0]);
      for (const value of [0, 1, 9, 65535]) expect(stored(value).orientation).to.eql(UPRIGHT);
    }
  });
});
