import { expect, fixtureCleanup } from '@open-wc/testing';
import { preparePhoto } from '../../../src/photo.js';
import { screenshot } from '../../support/browser.js';
import { bytesOf, failureOf, image } from '../../support/bundles.js';
import { expectClose, warningsDuring } from '../../support/checks.js';
import { applePhoto, auxiliary, dynamicDepthPhoto, gDepthPhoto, withOrientation } from '../../support/photos.mjs';
import {
  BLACK_NEAR,
  boundsOf,
  boxes,
  expectShift,
  jpeg,
  MOVES_12,
  photo,
  SUBJECT,
  urlOf,
  viewAt,
  WHITE_NEAR,
} from './support.js';

const img = async (content) => `<img src="${await urlOf(content)}" alt="">`;
const picture = await jpeg(120, 80, SUBJECT);
const blackNear = await bytesOf(image(120, 80, BLACK_NEAR));
const portrait = applePhoto(picture, [auxiliary(await jpeg(120, 80, WHITE_NEAR))]);

const HEIC_HEAD = '\0\0\0\x18ftypheic\0\0\0\0mif1heic';

/** Its subject is off centre both ways, so that every turn and flip shows. */
const lopsided = await jpeg(120, 80, boxes('#00f', ['#f00', 24, 16, 32, 16]));
const lopsidedMap = await jpeg(120, 80, boxes('#000', ['#fff', 24, 16, 32, 16]));
const TURNED_BOUNDS = {
  2: [64, 16, 96, 32],
  3: [64, 48, 96, 64],
  4: [24, 48, 56, 64],
  5: [16, 24, 32, 56],
  6: [48, 24, 64, 56],
  7: [48, 64, 64, 96],
  8: [16, 64, 32, 96],
};
const movedRight = ([left, top, right, bottom], px) => [left + px, top, right + px, bottom];

async function pixelsOf(blob) {
  const bitmap = await createImageBitmap(blob);
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return { size: [width, height], at: (x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)] };
}

describe('the files of <xl-photo>', () => {
  afterEach(fixtureCleanup);

  for (const [format, bytes] of Object.entries({
    'an iPhone portrait': portrait,
    GDepth: gDepthPhoto(picture, blackNear),
    'Dynamic Depth': dynamicDepthPhoto(picture, blackNear),
  })) {
    it(`uses the depth inside ${format}, whatever near says`, async () => {
      const { stack, outcome } = await photo(`${MOVES_12} near="black"`, await img(bytes));
      expect(outcome.warnings).to.eql([]);
      stack.setPose({ x: 1 });
      await expectShift(12);
    });
  }

  it('takes the inverse of linear distances', async () => {
    // Half way from 1 m to 3 m is 2 m, and (1/2 − 1/3) / (1 − 1/3) is a quarter.
    const linear = gDepthPhoto(picture, await bytesOf(image(3, 2, '#808080')), { format: 'RangeLinear', far: 3 });
    const { stack } = await photo('strength="0.2" focus="0"', await img(linear));
    stack.setPose({ x: 1 });
    await expectShift(6);
  });

  it('turns picture and map alike, for every EXIF orientation', async () => {
    for (const [orientation, bounds] of Object.entries(TURNED_BOUNDS)) {
      const turned = withOrientation(applePhoto(lopsided, [auxiliary(lopsidedMap)]), orientation);
      const { stack, element } = await photo(MOVES_12, await img(turned));
      const view = await viewAt(stack, { x: 1 });
      expectClose(boundsOf(view, [120, 120]), movedRight(bounds, element.offsetWidth / 10), 1);
      fixtureCleanup();
    }
  });

  it('takes a separate map for a turned picture, upright or as the picture is stored', async () => {
    const upright = image(80, 120, boxes('#000', ['#fff', 48, 24, 16, 32]));
    for (const map of [upright, lopsidedMap, withOrientation(lopsidedMap, 6)]) {
      const { stack, outcome } = await photo(
        `depth="${await urlOf(map)}" ${MOVES_12}`,
        await img(withOrientation(lopsided, 6)),
      );
      expect(outcome.warnings).to.eql([]);
      expectClose(boundsOf(await viewAt(stack, { x: 1 }), [80, 120]), movedRight(TURNED_BOUNDS[6], 8), 1);
      fixtureCleanup();
    }
  });

  it('warns of a map of another shape, and stretches it', async () => {
    const logged = await warningsDuring(async () => {
      const { stack, outcome } = await photo(`depth="${await urlOf(image(30, 30, '#fff'))}" ${MOVES_12}`);
      expect(outcome.warnings).to.have.length(1);
      stack.setPose({ x: 1 });
      await expectShift(12);
    });
    expect(logged.join()).to.match(/depth: the map's shape \(30 × 30\) does not match the picture's \(120 × 80\)/);
  });

  it('keeps the plain image, with one message, when it cannot move', async () => {
    const huge = await bytesOf(image(1, 1, '#000'));
    new DataView(huge.buffer).setUint32(16, 8193);
    for (const [bytes, depth, code, message] of [
      [picture, '', 'missing-file', /picture: holds no depth map/],
      [gDepthPhoto(picture, Uint8Array.of(1, 2, 3)), '', 'bad-image', /the depth map inside it is damaged/],
      [picture, await urlOf(HEIC_HEAD), 'bad-image', /depth: a HEIC image.*export it as a JPEG/],
      [picture, await urlOf('no image'), 'bad-image', /depth: damaged/],
      [picture, await urlOf('<!doctype html>'), 'html-page', /depth: got an HTML page/],
      [picture, await urlOf(huge), 'limit-image', /depth: over the limit of 8192 px/],
    ]) {
      const logged = await warningsDuring(async () => {
        const { stack, outcome } = await photo(`depth="${depth}" ${MOVES_12}`, await img(bytes));
        expect(outcome.code).to.equal(code);
        stack.setPose({ x: 1 });
        expectClose(boundsOf(await screenshot(), [120, 80]), [40, 24, 80, 56], 1);
      });
      expect(logged).to.have.length(1);
      expect(logged[0]).to.match(message);
      fixtureCleanup();
    }
  });

  it('names HEIC, and the way round', () =>
    warningsDuring(async () =>
      expect((await photo('', await img(HEIC_HEAD))).outcome.message).to.match(/^picture: a HEIC image.*playground/),
    ));

  it('reports an image that does not load at all', () =>
    warningsDuring(async () => expect((await photo('', await img('no image'))).outcome.code).to.equal('bad-image')));
});

describe('preparePhoto', () => {
  it('gives an upright, smaller picture and a white-near map, with none of the metadata', async () => {
    const map = await bytesOf(image(120, 80, boxes('#fff', ['#000', 24, 16, 32, 16])));
    const original = new Blob([withOrientation(gDepthPhoto(lopsided, map), 6, { note: 'Secret place' })]);
    const { picture, depth, width, height, warnings } = await preparePhoto(original, { maxSize: 60 });
    expect([picture.type, depth.type, width, height, warnings]).to.eql(['image/jpeg', 'image/png', 40, 60, []]);
    for (const blob of [picture, depth]) {
      const pixels = await pixelsOf(blob);
      expect(pixels.size).to.eql([40, 60]);
      expectClose(
        boundsOf(pixels, pixels.size, ([red]) => red > 128),
        [24, 12, 32, 28],
        1,
      );
      expect(await blob.text()).to.not.match(/Secret place|GDepth/);
    }
  });

  it('takes pixels and a separate map, keeps transparency, and never enlarges', async () => {
    const depth = await image(4, 2, 'rgb(55 55 55)');
    const prepared = await preparePhoto(new ImageData(8, 4), { depth, near: 'black' });
    expect([prepared.picture.type, prepared.width]).to.eql(['image/png', 8]);
    expect((await pixelsOf(prepared.depth)).at(1, 1)).to.eql([200, 200, 200]);
  });

  it('rejects with a code, and names the file', async () => {
    const error = await failureOf(preparePhoto(new File([picture], 'IMG_1.jpg')));
    expect([error.code, error.file]).to.eql(['missing-file', 'IMG_1.jpg']);
    expect((await failureOf(preparePhoto(new Blob(['text'])))).code).to.equal('bad-image');
    expect((await failureOf(preparePhoto('photo.jpg'))).code).to.equal('unreadable');
    expect(await failureOf(preparePhoto(new Blob([portrait]), { maxSize: 0 }))).to.be.instanceOf(RangeError);
  });
});
