// Paints the sample photos into demo/public/photos: `node demo/photos/art/run.mjs`.
import { writeFileSync } from 'node:fs';
import { gDepthPhoto } from '../../../test/support/photos.mjs';
import { map } from '../../materials/art/paint.mjs';
import { inStudio } from '../../materials/art/studio.mjs';
import { balloons } from './balloons.mjs';
import { toadstools } from './toadstools.mjs';

const save = (file, bytes) => writeFileSync(new URL(`../../public/photos/${file}`, import.meta.url), bytes);

/** A scene takes (x, y) in units of its height, and gives the `color` and `nearness` there. */
function painted(scene, [width, height], channelsOf, options) {
  return map(width, (u, v) => channelsOf(scene((u * width) / height, v)), { height, samples: 2, ...options });
}

const color = (point) => point.color;
const whiteNear = (point) => [point.nearness];
const blackNear = (point) => [1 - point.nearness];

await inStudio(async ({ encode }) => {
  save('balloons.webp', await encode(painted(balloons, [1600, 900], color, { quality: 0.9 })));
  save('balloons-depth.webp', await encode(painted(balloons, [800, 450], whiteNear)));

  // One file, as a phone's camera writes it.
  const picture = await encode(painted(toadstools, [800, 1000], color, { quality: 0.88 }), 'image/jpeg');
  const depth = await encode(painted(toadstools, [400, 500], blackNear, { quality: 0.92 }), 'image/jpeg');
  save('toadstools.jpg', gDepthPhoto(picture, depth));
});
