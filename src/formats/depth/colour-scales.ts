// Depth estimators often save a map through one of Matplotlib's or OpenCV's colour scales.
import { forEachInShortTasks } from '../short-tasks.js';
import { emptyGrid, type Grid } from './grid.js';

/** Evenly spaced colours of each scale, from far to near. Estimators put the warm or bright end near. */
const SCALES = {
  spectral: '5e4fa2 3288bd 66c2a5 abdda4 e6f598 ffffbf fee08b fdae61 f46d43 d53e4f 9e0142',
  inferno: '000004 1b0c41 4a0c6b 781c6d a52c60 cf4446 ed6925 fb9b06 f7d13d fcffa4',
  magma: '000004 180f3d 440f76 721f81 9e2f7f cd4071 f1605d fd9668 feca8d fcfdbf',
  plasma: '0d0887 46039f 7201a8 9c179e bd3786 d8576b ed7953 fb9f3a fdca26 f0f921',
  viridis: '440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725',
  cividis: '00224e 123570 3b496c 575d6d 707173 8a8678 a59c74 c3b369 e1cc55 fee838',
  turbo: '30123b 4145ab 4675ed 39a2fc 1bcfd4 24eca6 61fc6c a4fc3b d1e834 f3c63a fe9b2d f36315 d93806 b11901 7a0402',
  jet: '000080 0000ff 0080ff 00ffff 80ff80 ffff00 ff8000 ff0000 800000',
};

/** A colour counts as on a scale within this distance in RGB, which allows for JPEG and for the few colours above. */
const TOLERANCE = 18;
/** The rest may be mixtures along edges. */
const MIN_FRACTION_ON_SCALE = 0.9;
/** A picture in a single hue lies near some short stretch of a scale by chance. */
const MIN_SPAN = 0.25;
const SAMPLES = 2000;
/** Stepping by this fraction of the image spreads samples evenly, whatever its width. */
const GOLDEN_RATIO = 0.618034;

type Rgb = [red: number, green: number, blue: number];

interface Match {
  /** Along the scale, from 0 to 1. */
  position: number;
  distance: number;
}

/** Each pixel's position on the scale that the image uses. Undefined if it uses none of them. */
export async function decodeColourScale(pixels: ImageData, signal?: AbortSignal): Promise<Grid | undefined> {
  const { width, height, data } = pixels;
  const scale = identifyScale(data);
  if (!scale) return undefined;

  const grid = emptyGrid([width, height]);
  function decodeRow(row: number): void {
    for (let at = row * width; at < (row + 1) * width; at++) grid.values[at] = closestOn(scale!, data, at).position;
  }
  await forEachInShortTasks(height, decodeRow, signal);
  return grid;
}

function identifyScale(data: Uint8ClampedArray): Rgb[] | undefined {
  const samples = Array.from({ length: SAMPLES }, (_, index) =>
    Math.floor((((index * GOLDEN_RATIO) % 1) * data.length) / 4),
  );
  const fits = Object.values(SCALES).flatMap((text) => {
    const scale = text.split(' ').map(parseHex);
    const matches = samples.map((at) => closestOn(scale, data, at));
    const positions = matches.filter(({ distance }) => distance <= TOLERANCE).map(({ position }) => position);
    const span = Math.max(...positions) - Math.min(...positions);
    const error = matches.reduce((sum, { distance }) => sum + Math.min(distance, TOLERANCE), 0);
    return positions.length >= MIN_FRACTION_ON_SCALE * SAMPLES && span >= MIN_SPAN ? [{ scale, error }] : [];
  });
  return fits.sort((a, b) => a.error - b.error)[0]?.scale;
}

function parseHex(hex: string): Rgb {
  const colour = parseInt(hex, 16);
  return [colour >> 16, (colour >> 8) & 255, colour & 255];
}

/** Projects a pixel's colour on each line between two neighbouring colours of the scale. */
function closestOn(scale: Rgb[], data: Uint8ClampedArray, pixel: number): Match {
  let position = 0;
  let minSquare = Infinity;
  for (let index = 0; index < scale.length - 1; index++) {
    const from = scale[index]!;
    const to = scale[index + 1]!;
    let offsetSquare = 0;
    let lineSquare = 0;
    let dot = 0;
    for (let channel = 0; channel < 3; channel++) {
      const offset = data[4 * pixel + channel]! - from[channel]!;
      const line = to[channel]! - from[channel]!;
      offsetSquare += offset * offset;
      lineSquare += line * line;
      dot += offset * line;
    }
    const along = Math.min(Math.max(dot / lineSquare, 0), 1);
    const square = offsetSquare - 2 * along * dot + along * along * lineSquare;
    if (square < minSquare) {
      minSquare = square;
      position = (index + along) / (scale.length - 1);
    }
  }
  return { position, distance: Math.sqrt(Math.max(minSquare, 0)) };
}
