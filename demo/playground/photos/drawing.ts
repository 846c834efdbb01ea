// Canvas work that photos and their maps share.
import { cropped, newContext, pixelsOf, release, resized, type Bitmap, type Box } from '../images/canvas.js';
import { decode } from '../images/decode.js';

/** For a file that was decoded once already, and so can fail only for want of memory. */
export async function decodeAgain(file: Blob): Promise<Bitmap> {
  const image = await decode(file);
  if (!image) throw new RangeError('No memory to decode the picture.');
  return image;
}

/** A stored picture on a plain colour. */
export async function flattened(picture: Blob, backdrop: string): Promise<CanvasRenderingContext2D> {
  const image = await decodeAgain(picture);
  const context = newContext(image);
  context.fillStyle = backdrop;
  context.fillRect(0, 0, image.width, image.height);
  context.drawImage(image, 0, 0);
  return context;
}

/** Reads a canvas, and frees it. */
export function takePixels(context: CanvasRenderingContext2D): ImageData {
  const pixels = pixelsOf(context);
  release(context.canvas);
  return pixels;
}

export function canvasOf(pixels: ImageData): HTMLCanvasElement {
  const context = newContext(pixels);
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

/** A bitmap, or a part of it, squeezed into a square. */
export function thumbnailOf(bitmap: Bitmap, sidePx: number, part?: Box): ImageData {
  const partCanvas = part && cropped(bitmap, part).canvas;
  const thumbnail = takePixels(resized(partCanvas ?? bitmap, { width: sidePx, height: sidePx }));
  if (partCanvas) release(partCanvas);
  return thumbnail;
}

/** Turned clockwise. */
export function turned(pixels: ImageData, quarterTurns: number): ImageData {
  if (quarterTurns === 0) return pixels;
  const { width, height } = pixels;
  const result = new ImageData(height, width);
  const [from, to] = [new Uint32Array(pixels.data.buffer), new Uint32Array(result.data.buffer)];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) to[(x + 1) * height - 1 - y] = from[y * width + x]!;
  return turned(result, quarterTurns - 1);
}
