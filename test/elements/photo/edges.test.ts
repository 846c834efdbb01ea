import { expect, fixtureCleanup } from '@open-wc/testing';
import { openPhotoRenderer, preparePhotoWithMatte } from '../../../src/internal/photos.js';
import { preparePhoto } from '../../../src/photo.js';
import { bytesOf, image } from '../../support/bundles.js';
import { expectClose, warningsDuring } from '../../support/checks.js';
import { BACKGROUND_NEARNESS, DEGRADATIONS, PERSON_NEARNESS, portraitScene } from '../../support/depth-scenes.mjs';
import { applePhoto, auxiliary, withOrientation } from '../../support/photos.mjs';
import { png16 } from '../../formats/depth/support.js';
import { boxes, expectShift, MOVES_12, photo, urlOf } from './support.js';

const SIDE = 256;
const SHIFT = 10 / SIDE;
const pixelsOf = ({ data, width }) => new ImageData(data, width);
const blank = (width, height) => new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
const jpegOf = (scene) =>
  bytesOf(image(scene.width, scene.height, (context) => context.putImageData(pixelsOf(scene), 0, 0), 'image/jpeg'));

/** The view with the person moved right and down by SHIFT. */
async function viewOf(picture, depth) {
  const renderer = await openPhotoRenderer(picture, { size: [SIDE, SIDE], depth });
  const target = blank(SIDE, SIDE);
  const strength = SHIFT / (PERSON_NEARNESS - BACKGROUND_NEARNESS);
  renderer.draw(target, { x: 1, y: 1, strength, focus: BACKGROUND_NEARNESS });
  renderer.free();
  return target.getImageData(0, 0, SIDE, SIDE);
}

/** How many pixels differ clearly between two images, of those that `counts`. */
function wrongPixels(one, other, counts = () => true) {
  let wrong = 0;
  for (let at = 0; at < one.data.length; at += 4) {
    const differs = [0, 1, 2].some((channel) => Math.abs(one.data[at + channel] - other.data[at + channel]) > 100);
    if (differs && counts(at)) wrong++;
  }
  return wrong;
}

async function decoded(blob) {
  const context = blank(SIDE, SIDE);
  context.drawImage(await createImageBitmap(blob), 0, 0);
  return context.getImageData(0, 0, SIDE, SIDE);
}

describe('the edges of a photo', () => {
  const wall = portraitScene('wall', SIDE);
  const [picture, trueView] = [pixelsOf(wall.view()), wall.view(SHIFT, SHIFT)];
  const [exactMap, wanderingMap] = [wall.map(DEGRADATIONS.exact), wall.map(DEGRADATIONS.wandering)];
  const matte = wall.matte();
  /** Blended pixels of the outline may go either way. */
  const isClearlyOneSide = (at) => matte.data[at] === 0 || matte.data[at] === 255;

  for (const [kind, degradation] of Object.entries(DEGRADATIONS)) {
    it(`leave no ghost and no notch before a wall, from a map that is ${kind}`, async () => {
      expect(wrongPixels(await viewOf(picture, pixelsOf(wall.map(degradation))), trueView)).to.be.at.most(5);
    });
  }

  it('are found before busy leaves, and preparePhoto returns them', async () => {
    const { depth } = await preparePhoto(pixelsOf(portraitScene('leaves', SIDE).view()), {
      depth: pixelsOf(wanderingMap),
    });
    // The map itself has about 2,000 pixels on the wrong side.
    expect(wrongPixels(await decoded(depth), exactMap, isClearlyOneSide)).to.be.below(200);
  });

  it("follow an iPhone's matte where colours cannot tell, in a photo stored on its side", async () => {
    const camouflaged = portraitScene('wall', SIDE, { clothes: () => [9, 9, 9], background: () => [9, 9, 9] }).view();
    const transposed = ({ data, width, height }) => ({
      data: data.map((_, at) => data[4 * (((at >> 2) % width) * width + Math.floor((at >> 2) / width)) + (at % 4)]),
      width,
      height,
    });
    const fullMap = wall.map({ ...DEGRADATIONS.wandering, blur: 0 });
    const [stored, map, storedMatte] = await Promise.all([camouflaged, fullMap, matte].map(transposed).map(jpegOf));
    const names = { AuxiliaryImageType: 'depth', AuxiliaryImageSubType: 'portraiteffectsmatte' };
    const original = (...images) => new Blob([withOrientation(applePhoto(stored, [auxiliary(map), ...images]), 5)]);
    const wrongIn = async (prepared) => wrongPixels(await decoded((await prepared).depth), exactMap, isClearlyOneSide);

    expect(await wrongIn(preparePhoto(original(auxiliary(storedMatte, names))))).to.be.below(40);
    expect(await wrongIn(preparePhotoWithMatte(original(), { matte: pixelsOf(matte) }))).to.be.below(40);
    const damaged = auxiliary(Uint8Array.of(0xff, 0xd8, 0xff, 0xd9), names);
    expect(await wrongIn(preparePhoto(original(damaged)))).to.be.above(500);
  });

  it('are not made of a floor, nor of a near thing that the matte leaves out', async () => {
    const floor = (context) => {
      for (let y = 0; y < SIDE; y++) {
        Object.assign(context, { fillStyle: `rgb(${y / 2} ${y / 2} ${y / 2})` }).fillRect(0, y, SIDE, 1);
      }
      boxes('transparent', ['#fff', 10, 10, 50, 50])(context);
    };
    const busy = await image(SIDE, SIDE, (context) => {
      context.putImageData(pixelsOf(portraitScene('shelves', SIDE).view()), 0, 0);
      boxes('transparent', ['#fff', 10, 10, 50, 50])(context);
    });
    const depth = await image(SIDE, SIDE, floor);
    const { data } = await decoded((await preparePhotoWithMatte(busy, { depth, matte: pixelsOf(matte) })).depth);
    const column = (x, ys) => ys.map((y) => data[4 * (y * SIDE + x)]);
    const rows = Array.from({ length: 240 }, (_, y) => y + 8);
    expectClose(
      column(128, rows),
      rows.map((y) => y / 2),
      2,
    );
    expectClose(column(35, [8, 11, 58, 62]), [4, 255, 255, 31], 6);
  });
});

describe('the maps of <xl-photo>', () => {
  afterEach(fixtureCleanup);
  const isSubject = (x, y) => x >= 40 && x < 80 && y >= 24 && y < 56;
  const inColours = (far, near) => image(120, 80, boxes(far, [near, 40, 24, 40, 32]));

  for (const [kind, map, attributes = '', warning] of [
    ['Spectral', inColours('#5e4fa2', '#9e0142')],
    ['16 bits of millimetres', png16(120, 80, (x, y) => (isSubject(x, y) ? 500 : 700)), 'near="black"'],
    ['an unknown scale, by its red', inColours('#00ff40', '#ff00ff'), '', /^depth: .*no known colour scale/],
    ['a flat map, as one sheet', inColours('#fff', '#fff'), '', /^depth: the map is flat/],
  ]) {
    it(`moves by ${kind}, ${warning ? 'with a' : 'with no'} warning`, async () => {
      const logged = await warningsDuring(async () => {
        const { stack, outcome } = await photo(`depth="${await urlOf(map)}" ${attributes} ${MOVES_12}`);
        expect(outcome.warnings.map(({ message }) => message).join()).to.match(warning ?? /^$/);
        stack.setPose({ x: 1 });
        await expectShift(12);
      });
      expect(logged).to.have.length(warning ? 1 : 0);
    });
  }
});
