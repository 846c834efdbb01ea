// A picture as the model's input, and its output as a depth map. The figures are those of the model's
// preprocessor_config.json, and the steps are those of the DPTImageProcessor that it names.
import type { Size } from '../images/canvas.js';

/** `size` */
const INPUT_SIDE_PX = 518;
/** `ensure_multiple_of` */
const PATCH_PX = 14;
/** `image_mean` and `image_std`, for red, green and blue. */
const MEAN = [0.485, 0.456, 0.406];
const STANDARD_DEVIATION = [0.229, 0.224, 0.225];
/** Not in the published steps. Attention needs memory for every pair of patches, so a panorama would take gigabytes. */
const MAX_INPUT_PIXELS = 2 * INPUT_SIDE_PX ** 2;
/** `resample: 3` is Pillow's bicubic filter, which has this coefficient and reaches two pixels each way. */
const CUBIC_COEFFICIENT = -0.5;
const CUBIC_RADIUS = 2;

interface Pixels extends Size {
  /** Red, green, blue and alpha. */
  readonly data: Uint8ClampedArray;
}

/** As Python rounds. */
function roundHalfToEven(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** Keeps the shape, and brings to 518 px whichever side needs the smaller change of scale. */
export function inputSizeFor({ width, height }: Size): Size {
  const [widthScale, heightScale] = [INPUT_SIDE_PX / width, INPUT_SIDE_PX / height];
  const publishedScale = Math.abs(1 - widthScale) < Math.abs(1 - heightScale) ? widthScale : heightScale;
  const scale = Math.min(publishedScale, Math.sqrt(MAX_INPUT_PIXELS / (width * height)));
  const inWholePatches = (px: number): number => Math.max(roundHalfToEven((scale * px) / PATCH_PX), 1) * PATCH_PX;
  return { width: inWholePatches(width), height: inWholePatches(height) };
}

function cubicWeight(offset: number): number {
  const distance = Math.abs(offset);
  if (distance < 1) return ((CUBIC_COEFFICIENT + 2) * distance - (CUBIC_COEFFICIENT + 3)) * distance ** 2 + 1;
  return distance < CUBIC_RADIUS ? CUBIC_COEFFICIENT * (distance - 1) * (distance - 2) ** 2 : 0;
}

/** Resamples each row to `length` pixels, and writes it as a column. Two calls therefore resize a picture. */
function resampleAndTranspose({ data, width, height }: Pixels, length: number): Pixels {
  const result = new Uint8ClampedArray(4 * length * height);
  const step = width / length;
  // A wider filter keeps a shrunken picture from aliasing.
  const spread = Math.max(step, 1);
  for (let to = 0; to < length; to++) {
    const centre = (to + 0.5) * step;
    const first = Math.max(Math.round(centre - CUBIC_RADIUS * spread), 0);
    const end = Math.min(Math.round(centre + CUBIC_RADIUS * spread), width);
    const weights = Array.from({ length: end - first }, (_, tap) => cubicWeight((first + tap + 0.5 - centre) / spread));
    const totalWeight = weights.reduce((sum, weight) => sum + weight);
    for (let row = 0; row < height; row++) {
      for (let channel = 0; channel < 3; channel++) {
        const start = 4 * (row * width + first) + channel;
        let sum = 0;
        for (let tap = 0; tap < weights.length; tap++) sum += weights[tap]! * data[start + 4 * tap]!;
        result[4 * (to * height + row) + channel] = sum / totalWeight;
      }
    }
  }
  return { data: result, width: height, height: length };
}

/** `pixel_values`: a plane of red, one of green and one of blue, each normalised. A canvas resizes differently in each browser. */
export function inputValuesOf(picture: Pixels, { width, height }: Size): Float32Array {
  const { data } = resampleAndTranspose(resampleAndTranspose(picture, width), height);
  const planeLength = width * height;
  const values = new Float32Array(3 * planeLength);
  for (let channel = 0; channel < 3; channel++) {
    for (let pixel = 0; pixel < planeLength; pixel++) {
      const share = data[4 * pixel + channel]! / 255;
      values[channel * planeLength + pixel] = (share - MEAN[channel]!) / STANDARD_DEVIATION[channel]!;
    }
  }
  return values;
}

/**
 * `predicted_depth` is disparity on a scale of its own: larger is nearer. This stretches it from black to white.
 * Undefined if the values are all the same, or one is not finite.
 */
export function depthMapOf(disparities: Float32Array, { width, height }: Size): ImageData | undefined {
  const farthest = disparities.reduce((least, value) => Math.min(least, value), Infinity);
  const range = disparities.reduce((most, value) => Math.max(most, value), -Infinity) - farthest;
  if (!Number.isFinite(range) || range === 0) return undefined;
  const map = new ImageData(width, height);
  map.data.fill(255);
  disparities.forEach((value, pixel) => map.data.fill((255 * (value - farthest)) / range, 4 * pixel, 4 * pixel + 3));
  return map;
}
