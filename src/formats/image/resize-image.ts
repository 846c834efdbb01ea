import { UPRIGHT, uprightSize, type Orientation } from '../photo/orientation.js';
import { forEachInShortTasks } from '../short-tasks.js';
import type { Size } from './image-size.js';

const PIXELS_PER_STRIP = 2 ** 18;

type Source = ImageBitmap | HTMLCanvasElement;

export interface ResizeOptions {
  /** Applied to the source. The size is that of the result. */
  orientation?: Orientation;
  /** What the colours are converted to; sRGB unless given. */
  colourSpace?: PredefinedColorSpace;
  /** Picks single pixels, for images whose colours must not be mixed. */
  isNearest?: boolean;
  signal?: AbortSignal;
}

/** Shrinks a size, if need be, until neither side is longer than `maxPx`. */
export function fitWithin([width, height]: Size, maxPx: number): Size {
  const scale = Math.min(maxPx / Math.max(width, height), 1);
  return [Math.max(Math.round(width * scale), 1), Math.max(Math.round(height * scale), 1)];
}

/**
 * Draws an image on a new canvas, in short tasks and without the GPU. A large image is halved step by step, which
 * averages its pixels alike in every browser.
 */
export async function resizeImage(
  image: Source,
  size: Size,
  options: ResizeOptions = {},
): Promise<CanvasRenderingContext2D> {
  const [width, height] = uprightSize({ width: size[0], height: size[1] }, options.orientation ?? UPRIGHT);
  if (options.isNearest || (image.width <= 2 * width && image.height <= 2 * height)) {
    return drawInStrips(image, size, options);
  }
  const halfSize: Size = [Math.max(Math.ceil(image.width / 2), width), Math.max(Math.ceil(image.height / 2), height)];
  const half = await drawInStrips(image, halfSize, { ...options, orientation: UPRIGHT });
  return resizeImage(half.canvas, size, options).finally(() => freeCanvas(half));
}

export function pixelsOf(context: CanvasRenderingContext2D): ImageData {
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** Reads a canvas that is not needed afterwards. */
export function takePixels(context: CanvasRenderingContext2D): ImageData {
  const pixels = pixelsOf(context);
  freeCanvas(context);
  return pixels;
}

/** Safari limits the memory of all canvases together, and collects unused ones late. */
export function freeCanvas({ canvas }: CanvasRenderingContext2D): void {
  canvas.width = canvas.height = 0;
}

async function drawInStrips(
  image: Source,
  [width, height]: Size,
  { orientation = UPRIGHT, colourSpace = 'srgb', isNearest, signal }: ResizeOptions,
): Promise<CanvasRenderingContext2D> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true, colorSpace: colourSpace })!;
  const [storedWidth, storedHeight] = uprightSize(canvas, orientation);
  const rows = Math.ceil(PIXELS_PER_STRIP / width);
  context.imageSmoothingEnabled = !isNearest;

  function drawStrip(strip: number): void {
    context.save();
    context.beginPath();
    context.rect(0, strip * rows, width, rows);
    context.clip();
    context.setTransform(...orientation, width / 2, height / 2);
    context.drawImage(image, -storedWidth / 2, -storedHeight / 2, storedWidth, storedHeight);
    context.restore();
    // Browsers put off drawing until the canvas is read.
    context.getImageData(0, 0, 1, 1);
  }

  await forEachInShortTasks(Math.ceil(height / rows), drawStrip, signal);
  return context;
}
