// A theme's first frame, laid out by the scene's own simulation, so that the poster and the scene line up.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { Pixels } from './pixels.mjs';

/** The seed that the demo page gives its stage. */
const SEED = '6';
/** What that stage shows on a wide screen. */
const VIEW = { width: 580, height: 240, timeMs: 0, pan: 0 };

async function fromSource(path) {
  const file = fileURLToPath(new URL(`../../../src/${path}`, import.meta.url));
  return (await runnerImport(file, { configFile: false })).module;
}
const { parseTheme } = await fromSource('formats/theme-script.ts');
const { stageTheme } = await fromSource('elements/scene/simulation.ts');

/** By variation and then by frame, from one picture, a list of frames or variations, or a list of such lists. */
function picturesOf(art, { variations }) {
  const list = [art].flat();
  const hasRows = variations > 1 || Array.isArray(list[0]);
  const rows = hasRows ? list.map((variation) => [variation].flat()) : [list];
  return rows.map((frames) => frames.map((image) => ({ image, width: image.width, height: image.height })));
}

export function drawPoster(script, images) {
  const lines = parseTheme(script).elements.map((line) => ({ ...line, pictures: picturesOf(images[line.name], line) }));
  const poster = new Pixels(VIEW.width, VIEW.height);
  const painter = {
    stretch: ({ image, width, height }) =>
      poster.fill((x, y) => image.colourAt((x * width) / VIEW.width, (y * height) / VIEW.height)),
    place: ({ image }, x, y, isMirrored) =>
      poster.stamp(isMirrored ? image.mirrored() : image, Math.round(x), Math.round(y)),
  };
  for (const layer of stageTheme(lines, SEED)) layer.paint(VIEW, painter);
  return poster;
}
