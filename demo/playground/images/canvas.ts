// Drawing and measuring bitmaps.

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export type Bitmap = HTMLCanvasElement | HTMLImageElement | ImageBitmap;

/** Fills a wide screen, and a column of text on a dense one. */
export const LONGEST_SIDE_PX = 2048;

/** In a worker, this is an OffscreenCanvas. It draws in the same way, and only `toBlob` has to tell the two apart. */
function newCanvas(): HTMLCanvasElement {
  if (typeof document !== 'undefined') return document.createElement('canvas');
  return new OffscreenCanvas(1, 1) as unknown as HTMLCanvasElement;
}

export function newContext({ width, height }: Size): CanvasRenderingContext2D {
  const canvas = Object.assign(newCanvas(), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new RangeError('No memory for a canvas.');
  context.imageSmoothingQuality = 'high';
  return context;
}

/** Safari allows a page little canvas memory, and is slow to collect it. */
export function release(canvas: HTMLCanvasElement): void {
  canvas.width = 0;
  canvas.height = 0;
}

export function pixelsOf(context: CanvasRenderingContext2D): ImageData {
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

export function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

export function fitted(size: Size, longestSidePx = LONGEST_SIDE_PX): Size {
  return scaled(size, Math.min(1, longestSidePx / Math.max(size.width, size.height)));
}

/** Shrinks by halves, since some browsers skip pixels in a longer step. */
export function drawSmoothly(context: CanvasRenderingContext2D, bitmap: Bitmap, box: Box): void {
  if (bitmap.width <= 2 * box.width || bitmap.height <= 2 * box.height) {
    context.drawImage(bitmap, box.x, box.y, box.width, box.height);
    return;
  }
  const double = resized(bitmap, scaled(box, 2));
  context.drawImage(double.canvas, box.x, box.y, box.width, box.height);
  release(double.canvas);
}

export function resized(bitmap: Bitmap, { width, height }: Size): CanvasRenderingContext2D {
  const context = newContext({ width, height });
  drawSmoothly(context, bitmap, { x: 0, y: 0, width, height });
  return context;
}

export function cropped(bitmap: Bitmap, box: Box): CanvasRenderingContext2D {
  const context = newContext(box);
  context.drawImage(bitmap, -box.x, -box.y);
  return context;
}

/** The least box that holds every pixel that shows. Undefined if none does. */
export function contentBox({ data, width, height }: ImageData): Box | undefined {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

export function isOpaque({ data }: ImageData): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return false;
  return true;
}

/** Lossy formats tint a grey picture by about this much. */
const GREY_TOLERANCE = 8;

export function isGrey({ data }: ImageData): boolean {
  for (let red = 0; red < data.length; red += 4) {
    const green = data[red + 1]!;
    const tint = Math.max(Math.abs(data[red]! - green), Math.abs(data[red + 2]! - green));
    if (tint > GREY_TOLERANCE) return false;
  }
  return true;
}
