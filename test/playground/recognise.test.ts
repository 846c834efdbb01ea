// Which of the user's images make a 3D photo.
import { expect } from '@open-wc/testing';
import { webImageOf } from '../../demo/playground/images/web-image.js';
import { findPhotos, mapFor } from '../../demo/playground/photos/recognise.js';

const [WIDTH, HEIGHT] = [240, 160];

/** A disc and a post stand before a wall. Each point is a place in them, with its nearness. */
const [ON_DISC, ON_POST, ON_WALL] = [
  [80, 60, 255],
  [185, 120, 150],
  [20, 140, 0],
];
const isOnDisc = (x, y) => Math.hypot(x - 80, y - 60) < 40;
const isOnPost = (x, y) => x > 170 && x < 200 && y > 70;
const grain = (x, y) => ((Math.imul(x * 7919 + y * 104729, x * 31 + y * 17 + 5) >>> 8) % 41) - 20;
const grey = (value) => [value, value, value];

const nearness = (x, y) => (isOnDisc(x, y) ? 255 : isOnPost(x, y) ? 150 : 0);
const map = (x, y) => grey(nearness(x, y));
const picture = (x, y) =>
  (isOnDisc(x, y) ? [60, 200, 220] : isOnPost(x, y) ? [30, 60, 200] : [150, 120, 60]).map(
    (value) => value + grain(x, y),
  );
const cutOut = (x, y) => [...picture(x, y), nearness(x, y) > 0 ? 255 : 0];
const blackAndWhite = (x, y) => grey(picture(x, y)[1]);
/** Matplotlib's Inferno, at the three nearnesses. */
const inferno = (x, y) => ({ 0: [0, 0, 4], 150: [218, 78, 60], 255: [252, 255, 164] })[nearness(x, y)];
const stripes = (x, y) => grey((x + 2 * y) % 90 < 45 ? 60 : 200);
const slope = (x, y) => grey((255 * y) / HEIGHT);

async function image(name, colourAt, [width, height] = [WIDTH, HEIGHT], more = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pixels = new ImageData(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels.data.set([...colourAt(x, y), 255].slice(0, 4), 4 * (y * width + x));
  }
  canvas.getContext('2d').putImageData(pixels, 0, 0);
  const file = await new Promise((resolve) => canvas.toBlob(resolve));
  return { kind: 'image', name, file, image: await webImageOf(canvas), ...more };
}

const portrait = async (name) => image(name, picture, undefined, { isPhoto: true, map: (await image('', map)).image });
const asPicture = ({ name, image: webImage }) => ({ source: 'file', name, ...webImage });
const find = async (...images) => findPhotos(await Promise.all(images));
const names = (images) => images.map(({ name }) => name);

/** Asserts that there is one photo, of the scene's size and with its map. */
async function expectScene({ photos, rest, remarks }) {
  expect([photos.length, names(rest), remarks]).to.deep.equal([1, [], []]);
  const [photo] = photos;
  expect(photo.picture.raster.stored).to.deep.equal({ width: WIDTH, height: HEIGHT });
  expect(photo.map.raster.stored).to.deep.equal({ width: WIDTH, height: HEIGHT });
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d');
  context.drawImage(await createImageBitmap(photo.map.blob), 0, 0);
  for (const [x, y, expected] of [ON_DISC, ON_POST, ON_WALL]) {
    expect(context.getImageData(x, y, 1, 1).data[0]).to.be.closeTo(expected, 8);
  }
  expect(photo.isProblem).to.equal(false);
  return photo;
}

describe('a picture and its map', () => {
  for (const [kind, pictureAt, mapAt] of [
    ['a grey map', picture, map],
    ['a map in a colour scale', picture, inferno],
    ['a map that misses the outlines by 1.5%', picture, (x, y) => map(x + 3, y)],
    ['a cut-out', cutOut, map],
    ['a black-and-white picture', blackAndWhite, map],
  ]) {
    it(`are paired by their pixels, in either order: ${kind}`, async () => {
      const pair = [image('a.png', pictureAt), image('b.png', mapAt)];
      for (const order of [pair, pair.toReversed()]) {
        const photo = await expectScene(await find(...order));
        expect(photo.message).to.match(/^Opened “a.png” with the depth in “b.png”\./);
      }
    });
  }

  for (const [turn, size, mapAt] of [
    ['left', [HEIGHT, WIDTH], (x, y) => map(WIDTH - 1 - y, x)],
    ['right', [HEIGHT, WIDTH], (x, y) => map(y, HEIGHT - 1 - x)],
    ['upside down', [WIDTH, HEIGHT], (x, y) => map(WIDTH - 1 - x, HEIGHT - 1 - y)],
  ]) {
    it(`are paired when the map lies as the camera stored the pixels: ${turn}`, async () => {
      const photo = await expectScene(await find(image('a.jpg', picture), image('b.png', mapAt, size)));
      expect(photo.message).to.include('turned to match');
    });
  }

  it('are paired when the map comes later, for the selected picture', async () => {
    const selected = asPicture(await image('a.jpg', picture));
    const photo = await expectScene(await findPhotos([await image('b.png', map)], selected));
    expect(photo.picture).to.equal(selected);
  });

  it('are paired by name in a larger batch', async () => {
    const { photos, rest } = await find(
      ...['cat.jpg', 'dog.jpg', 'owl.jpg'].map((name) => image(name, picture)),
      ...['dog_depth.png', 'depth-cat.png'].map((name) => image(name, map)),
    );
    expect(photos.map((photo) => names([photo.picture, photo.map]))).to.deep.equal([
      ['cat.jpg', 'depth-cat.png'],
      ['dog.jpg', 'dog_depth.png'],
    ]);
    expect(names(rest)).to.deep.equal(['owl.jpg']);
  });

  it('may be a photo and a plain slope, but a slope behind a cut-out is a backdrop', async () => {
    expect((await find(image('a.png', picture), image('b.png', slope))).photos).to.have.length(1);
    const { photos, remarks } = await find(image('a.png', cutOut), image('b.png', slope));
    expect([photos, remarks]).to.deep.equal([[], []]);
  });

  it('get a warning if the map is flat, or has another shape', async () => {
    for (const [mapImage, warning] of [
      [image('depth.png', () => grey(90)), 'one shade all over'],
      [image('depth.png', map, [HEIGHT, HEIGHT]), 'stretched to fit'],
    ]) {
      const [photo] = (await find(image('a.png', picture), mapImage)).photos;
      expect(photo.message).to.include(warning);
      expect(photo.isProblem).to.equal(true);
    }
  });
});

describe('an image that is no map', () => {
  for (const [kind, name, colourAt, reason] of [
    [
      'an unrelated black-and-white photo',
      'b.jpg',
      (x, y) => grey(stripes(x, y)[0] + grain(y, x)),
      /looks like a photo.*Add depth map/,
    ],
    ['a black-and-white copy of the photo', 'b.jpg', blackAndWhite, /looks like a photo/],
    ['a smooth grey drawing', 'maple.png', stripes, /outlines do not match/],
    [
      'a colour picture that is named as a map',
      'map.png',
      (x, y) => picture(y, x),
      /in grey, or in a common colour scale/,
    ],
  ]) {
    it(`stays a layer, with the reason: ${kind}`, async () => {
      const [photo, other] = await Promise.all([image('a.jpg', picture), image(name, colourAt)]);
      for (const found of [await find(photo, other), await findPhotos([other], asPicture(photo))]) {
        expect(found.photos).to.deep.equal([]);
        expect(found.rest).to.include(other);
        expect(found.remarks).to.have.length(1);
        expect(found.remarks[0]).to.include(`“${name}” was not taken for the depth map of “a.jpg”`).and.match(reason);
      }
    });
  }

  it('is taken all the same if the user picks it, unless it is in colour', async () => {
    const photo = asPicture(await image('a.jpg', picture));
    expect((await mapFor(photo, await image('b.png', stripes))).map.name).to.equal('b.png');
    expect((await mapFor(photo, await image('b.png', picture))).problem).to.include('in grey');
  });

  it('needs no remark among ordinary layers', async () => {
    const { photos, rest, remarks } = await find(image('sky.png', picture), image('tree.png', cutOut));
    expect([photos, names(rest), remarks]).to.deep.equal([[], ['sky.png', 'tree.png'], []]);
  });
});

describe('portraits', () => {
  it('each keep their own depth when they come together', async () => {
    const { photos, rest } = await find(portrait('a.jpg'), portrait('b.jpg'));
    expect([photos.map((photo) => photo.map.from), rest]).to.deep.equal([['a.jpg', 'b.jpg'], []]);
  });

  it('are layers among cut-outs, and that is said', async () => {
    const { photos, rest, remarks } = await find(portrait('a.jpg'), image('hat.png', cutOut));
    expect([photos, names(rest)]).to.deep.equal([[], ['a.jpg', 'hat.png']]);
    expect(remarks.join()).to.match(/The depth in “a.jpg” is not used/);
  });
});

describe('one file with a picture and its map', () => {
  const across =
    (left, right, gap = 0) =>
    (x, y) =>
      x < WIDTH ? left(x, y) : x < WIDTH + gap ? grey(255) : right(x - WIDTH - gap, y);

  for (const [layout, colourAt, size] of [
    ['the map at the right', across(picture, map), [2 * WIDTH, HEIGHT]],
    ['the map at the left', across(map, picture), [2 * WIDTH, HEIGHT]],
    ['the map below', (x, y) => (y < HEIGHT ? picture(x, y) : map(x, y - HEIGHT)), [WIDTH, 2 * HEIGHT]],
    [
      'a colour map after a white bar, as Depth Anything saves it',
      across(picture, inferno, 50),
      [2 * WIDTH + 50, HEIGHT],
    ],
  ]) {
    it(`is cut in two: ${layout}`, async () => {
      const photo = await expectScene(await find(image('both.png', colourAt, size)));
      expect(photo.picture.raster.isGrey).to.equal(false);
    });
  }

  for (const [kind, right] of [
    ['a banner with a plain half', () => grey(240)],
    ['a photo beside a grey drawing', stripes],
    ['a photo beside its black-and-white copy', blackAndWhite],
    ['a stereo pair', picture],
  ]) {
    it(`is not mistaken: ${kind}`, async () => {
      const { photos, rest } = await find(image('wide.png', across(picture, right), [2 * WIDTH, HEIGHT]));
      expect([photos, names(rest)]).to.deep.equal([[], ['wide.png']]);
    });
  }
});
