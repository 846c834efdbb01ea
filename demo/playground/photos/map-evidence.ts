// Measures how much one image looks like the depth map of another. Both are thumbnails.

/** The side of the square thumbnails whose outlines are compared. It is coarse, since a map can miss them by 2%. */
export const OUTLINE_SIDE_PX = 64;
/** The side of the square thumbnail whose texture is measured. */
export const TEXTURE_SIDE_PX = 192;

/** A pixel is rough if it differs from the mean of its neighbours by this share of the image's range of greys. */
const ROUGH_SHARE_OF_RANGE = 0.01;
/** Rounding and lossy formats change a grey by about this much. */
const NOISE = 1.5;
/** A change of this many greys over two pixels is an outline, and not a slope. */
const OUTLINE_STEP = 24;

function* innerPixels({ width, height }: ImageData): Generator<number> {
  for (let y = 1; y < height - 1; y++) for (let x = 1; x < width - 1; x++) yield 4 * (y * width + x);
}

/** The share of pixels that are rough. A depth map is smooth except at outlines, and a photo is rough in most places. */
export function textureOf(image: ImageData): number {
  const { data, width } = image;
  const pixels = [...innerPixels(image)].map((red) => red + 1);
  const darkest = pixels.reduce((least, green) => Math.min(least, data[green]!), 255);
  const lightest = pixels.reduce((most, green) => Math.max(most, data[green]!), 0);
  const threshold = Math.max(ROUGH_SHARE_OF_RANGE * (lightest - darkest), NOISE);
  const rough = pixels.filter((at) => {
    const neighbours = data[at - 4]! + data[at + 4]! + data[at - 4 * width]! + data[at + 4 * width]!;
    return Math.abs(data[at]! - neighbours / 4) > threshold;
  });
  return rough.length / pixels.length;
}

/** In whichever channel changes most there, alpha included. */
function gradientAt({ data, width }: ImageData, red: number): readonly [x: number, y: number] {
  const gradients = [red, red + 1, red + 2, red + 3].map(
    (at) => [data[at + 4]! - data[at - 4]!, data[at + 4 * width]! - data[at - 4 * width]!] as const,
  );
  return gradients.reduce((steepest, next) => (Math.hypot(...next) > Math.hypot(...steepest) ? next : steepest));
}

export function hasOutlines(image: ImageData): boolean {
  return [...innerPixels(image)].some((red) => Math.hypot(...gradientAt(image, red)) > OUTLINE_STEP);
}

/** Two numbers a pixel, for an outline's strength and direction. The angle is doubled, so its dark side does not count. */
function outlinesOf(image: ImageData): number[] {
  const vectors = [...innerPixels(image)].map((red) => {
    const [x, y] = gradientAt(image, red);
    const [strength, angle] = [Math.hypot(x, y), 2 * Math.atan2(y, x)];
    return [strength * Math.cos(angle), strength * Math.sin(angle)] as const;
  });
  // Without the mean, any two landscapes would agree that most lines are level.
  const [meanX, meanY] = [0, 1].map((axis) => vectors.reduce((sum, vector) => sum + vector[axis]!, 0) / vectors.length);
  return vectors.flatMap(([x, y]) => [x - meanX!, y - meanY!]);
}

/** The correlation of two images' outlines: 1 if they coincide, and about 0 for unrelated images. */
export function outlineAgreement(one: ImageData, other: ImageData): number {
  const [a, b] = [outlinesOf(one), outlinesOf(other)];
  const dot = (u: number[], v: number[]): number => u.reduce((sum, value, at) => sum + value * v[at]!, 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
}
