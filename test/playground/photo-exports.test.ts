// The bytes of a 3D JPEG, and the poses and sizes of a video.
import { expect } from '@open-wc/testing';
import { withGDepth } from '../../demo/playground/photos/gdepth.js';
import { greyPng } from '../../demo/playground/photos/map-image.js';
import { md5 } from '../../demo/playground/photos/md5.js';
import { LENGTHS_IN_SECONDS, PATHS, poseAt, SHAPES, videoSizeFor } from '../../demo/playground/video/options.js';
import { embeddedDepth, headerSegments } from '../../src/internal/photos.js';
import { withOrientation } from '../support/photos.mjs';
import { fc, forAll } from '../support/property.js';

const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());
const textOf = (bytes) => new TextDecoder().decode(bytes);

async function canvasJpeg() {
  const canvas = new OffscreenCanvas(8, 8);
  canvas.getContext('2d');
  return bytesOf(await canvas.convertToBlob({ type: 'image/jpeg' }));
}

describe('a JPEG with GDepth', () => {
  it('gives back a map of any length, across segments', async () => {
    const jpeg = await canvasJpeg();
    // Base64 of 48,500 to 48,800 bytes brings the XMP to the end of its first segment.
    const lengths = fc.oneof(fc.integer({ min: 1, max: 200000 }), fc.integer({ min: 48500, max: 48800 }));
    const roundTrip = fc.asyncProperty(lengths, async (length) => {
      const map = Array.from({ length }, (_, at) => `${at % 7}`).join('');
      const depth = embeddedDepth(await bytesOf(withGDepth(jpeg, btoa(map))));
      expect(textOf(depth.bytes) === map).to.equal(true);
      expect(depth.scale).to.deep.equal({ near: 'black', distanceRatio: 1 });
    });
    await fc.assert(roundTrip, { numRuns: 30 });
  });

  it('has well-formed XMP, whose extension is named by its MD5, and no other metadata', async () => {
    const jpeg = withOrientation(await canvasJpeg(), 1, { note: 'Taken at home' });
    const segments = headerSegments(await bytesOf(withGDepth(jpeg, 'AAAA')));
    const [standard, extended, ...others] = segments.filter(({ marker }) => marker > 0xe0).map(({ data }) => data);
    expect(others).to.deep.equal([]);
    const extension = extended.subarray('http://ns.adobe.com/xmp/extension/\0'.length + 40);
    const description = (xml) => new DOMParser().parseFromString(xml, 'text/xml').querySelector('Description');
    const gDepth = 'http://ns.google.com/photos/1.0/depthmap/';
    expect(description(textOf(extension)).getAttributeNS(gDepth, 'Data')).to.equal('AAAA');
    const main = description(textOf(standard).split('\0')[1]);
    expect(main.getAttributeNS(gDepth, 'Mime')).to.equal('image/png');
    expect(main.getAttributeNS('http://ns.adobe.com/xmp/note/', 'HasExtendedXMP')).to.equal(md5(extension));
  });

  it('computes the digests that RFC 1321 lists', () => {
    const digestOf = (text) => md5(new TextEncoder().encode(text));
    expect(digestOf('')).to.equal('D41D8CD98F00B204E9800998ECF8427E');
    expect(digestOf('abc')).to.equal('900150983CD24FB0D6963F7D28E17F72');
    expect(digestOf('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789')).to.equal(
      'D174AB98D277D9F5A5611C2C9F419D9F',
    );
    expect(digestOf('1234567890'.repeat(8))).to.equal('57EDF4A22BE3C955AC49DA2E2107B67A');
  });

  it('holds a PNG that the browser decodes to the same greys', async () => {
    const roundTrip = fc.asyncProperty(fc.uint8Array({ minLength: 12, maxLength: 12 }), async (greys) => {
      const pixels = new ImageData(new Uint8ClampedArray([...greys].flatMap((grey) => [grey, grey, grey, 255])), 3);
      const context = new OffscreenCanvas(3, 4).getContext('2d');
      context.drawImage(await createImageBitmap(greyPng(pixels)), 0, 0);
      expect([...context.getImageData(0, 0, 3, 4).data]).to.deep.equal([...pixels.data]);
    });
    await fc.assert(roundTrip, { numRuns: 10 });
  });
});

describe('a video', () => {
  it('ends where it began, at the same speed, and never leaves the range of poses', () => {
    const choices = [fc.constantFrom(...Object.keys(PATHS)), fc.constantFrom(...LENGTHS_IN_SECONDS), fc.nat(300)];
    forAll(...choices, (path, seconds, frame) => {
      const [pose, nextTime] = [0, seconds].map((lap) => poseAt({ path, seconds }, lap + frame / 30));
      expect(Math.hypot(pose.x - nextTime.x, pose.y - nextTime.y)).to.be.below(1e-9);
      expect(Math.max(Math.abs(pose.x), Math.abs(pose.y))).to.be.at.most(1);
    });
  });

  it('is the largest crop of its shape, up to Full HD', () => {
    const sizeFor = (shape) => Object.values(videoSizeFor({ width: 2048, height: 1536 }, shape)).join(' × ');
    expect(Object.keys(SHAPES).map(sizeFor)).to.deep.equal([
      '1440 × 1080',
      '1920 × 1080',
      '1080 × 1080',
      '1080 × 1350',
      '864 × 1536',
    ]);
  });

  it('has even sides that an encoder takes, for any photo', () => {
    const side = fc.integer({ min: 1, max: 2048 });
    forAll(side, side, fc.constantFrom(...Object.keys(SHAPES)), (width, height, shape) => {
      const size = videoSizeFor({ width, height }, shape);
      expect([size.width % 2, size.height % 2]).to.deep.equal([0, 0]);
      expect(size.width).to.be.within(16, Math.max(width, 16));
      expect(size.height).to.be.within(16, Math.max(height, 16));
      expect(size.width * size.height).to.be.at.most(1920 * 1080);
    });
  });
});
