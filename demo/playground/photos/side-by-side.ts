// One file that holds a picture and its depth map, side by side or one above the other (RGBD).
import { cropped, release, type Bitmap, type Box, type Size } from '../images/canvas.js';
import { webImageOf, type WebImage } from '../images/web-image.js';
import { decodeAgain, takePixels, thumbnailOf } from './drawing.js';
import { OUTLINE_SIDE_PX, outlineAgreement, TEXTURE_SIDE_PX, textureOf } from './map-evidence.js';
import { MIN_AGREEMENT, matchMap, MAX_TEXTURE, type MapMatch } from './match-map.js';

type Halves = readonly [picture: Box, map: Box];

/** Depth Anything's own script puts a white bar this wide between the two. */
const BAR_PX = 50;
const WHITE_FROM = 245;
/** A pair that nobody named or picked has to agree this well, or a picture that repeats itself would be cut in two. */
const MIN_AGREEMENT_UNASKED = 1.5 * MIN_AGREEMENT;

function scaledBox({ x, y, width, height }: Box, scale: number): Box {
  const [left, top] = [Math.round(scale * x), Math.round(scale * y)];
  return {
    x: left,
    y: top,
    width: Math.max(Math.floor(scale * width), 1),
    height: Math.max(Math.floor(scale * height), 1),
  };
}

/** In the original's pixels. `isWhite` looks at a part of it. */
function possibleHalves({ width, height }: Size, isWhite: (part: Box) => boolean): Halves[] {
  // Resizing blurs the bar's own edges.
  const barMiddle = { x: width / 2 - 0.4 * BAR_PX, y: 0, width: 0.8 * BAR_PX, height };
  const gap = width > 3 * BAR_PX && isWhite(barMiddle) ? BAR_PX : 0;
  const left = { x: 0, y: 0, width: Math.floor((width - gap) / 2), height };
  const right = { ...left, x: width - left.width };
  const top = { x: 0, y: 0, width, height: Math.floor(height / 2) };
  const bottom = { ...top, y: height - top.height };
  return [
    [left, right],
    [right, left],
    [top, bottom],
    [bottom, top],
  ];
}

/** Judged on the stored picture, so that an ordinary photo's original is not decoded again. */
function likelyHalves(stored: Bitmap, natural: Size): Halves[] {
  const thumbnail = (part: Box, sidePx: number): ImageData =>
    thumbnailOf(stored, sidePx, scaledBox(part, stored.width / natural.width));
  const isWhite = (part: Box): boolean => thumbnail(part, OUTLINE_SIDE_PX).data.every((value) => value >= WHITE_FROM);
  return possibleHalves(natural, isWhite).filter(
    ([picture, map]) =>
      outlineAgreement(thumbnail(picture, OUTLINE_SIDE_PX), thumbnail(map, OUTLINE_SIDE_PX)) >= MIN_AGREEMENT_UNASKED &&
      textureOf(thumbnail(map, TEXTURE_SIDE_PX)) <= MAX_TEXTURE,
  );
}

/** Undefined for any ordinary picture. */
export async function splitSideBySide(
  file: Blob,
  { blob, raster }: Required<WebImage>,
): Promise<{ picture: Required<WebImage>; match: MapMatch } | undefined> {
  if (Math.min(raster.natural.width, raster.natural.height) < OUTLINE_SIDE_PX) return undefined;
  const candidates = likelyHalves(await decodeAgain(blob), raster.natural);
  const original = candidates.length > 0 ? await decodeAgain(file) : undefined;
  if (!original) return undefined;

  const pairs: { pictureBox: Box; match: MapMatch }[] = [];
  for (const [pictureBox, mapBox] of candidates) {
    const sample = { size: pictureBox, thumbnail: thumbnailOf(original, OUTLINE_SIDE_PX, pictureBox) };
    const match = await matchMap(takePixels(cropped(original, mapBox)), sample);
    if (match.encoding !== 'unknown' && !match.isFlat && !match.wasTurned) pairs.push({ pictureBox, match });
  }
  // If either half could be the map, as in a grey pattern, neither is.
  const [pair, ...others] = pairs;
  if (!pair || others.length > 0) return undefined;
  const { canvas } = cropped(original, pair.pictureBox);
  const picture = await webImageOf(canvas);
  release(canvas);
  return { picture, match: pair.match };
}
