// The pixels and masks of a PSD's layers.
import { getLayerMaskImageData, getLayerRealMaskImageData } from 'ag-psd';
import type { BezierPath, BooleanOperation, Color, Layer, LayerMaskData, LayerVectorMask, PixelData } from 'ag-psd';
import type { Size } from '../images/canvas.js';
import type { Sheet } from './sheet.js';
import type { Paint } from './tree.js';

type Bounds = Pick<Layer, 'left' | 'top' | 'right' | 'bottom'>;

export function sizeOf({ left = 0, top = 0, right = 0, bottom = 0 }: Bounds): Size {
  return { width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

/** Undefined for a colour that is given in another model than RGB. */
export function cssColour(colour: Color | undefined): string | undefined {
  if (colour && 'r' in colour) return `rgb(${colour.r} ${colour.g} ${colour.b})`;
  if (colour && 'fr' in colour) return `rgb(${colour.fr * 255} ${colour.fg * 255} ${colour.fb * 255})`;
  return undefined;
}

function srgbOf(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}

/** 32-bit colours are linear light, but their alpha and masks are plain shares. */
function toEightBits({ data, width, height }: PixelData, holds: 'colours' | 'coverage'): ImageData {
  const image = new ImageData(width, height);
  const bytes = image.data;
  if (data instanceof Uint16Array) {
    for (let at = 0; at < bytes.length; at++) bytes[at] = data[at]! / 257;
  } else if (data instanceof Float32Array) {
    for (let at = 0; at < bytes.length; at++) {
      const isLight = holds === 'colours' && at % 4 !== 3;
      bytes[at] = 255 * (isLight ? srgbOf(data[at]!) : data[at]!);
    }
  } else bytes.set(data);
  return image;
}

async function place(sheet: Sheet, image: ImageData, { left = 0, top = 0 }: Bounds): Promise<void> {
  const bitmap = await createImageBitmap(image);
  sheet.place(bitmap, left, top);
  bitmap.close();
}

export function placeColours(sheet: Sheet, pixels: PixelData, bounds: Bounds): Promise<void> {
  return place(sheet, toEightBits(pixels, 'colours'), bounds);
}

/** A mask of less than full density hides only that share of the layer. */
function thin(sheet: Sheet, density = 1): void {
  if (density < 1) sheet.fill('#000', 'normal', 1 - density);
}

function pixelMask(mask: LayerMaskData, read: () => PixelData | undefined, density?: number): Paint {
  return async (sheet) => {
    sheet.fill('#000', 'normal', (mask.defaultColor ?? 0) / 255);
    const pixels = read();
    if (pixels) {
      const image = toEightBits(pixels, 'coverage');
      const { data } = image;
      for (let grey = 0; grey < data.length; grey += 4) data[grey + 3] = data[grey]!;
      await place(sheet, image, mask);
    }
    thin(sheet, density);
  };
}

const PATH_OPERATIONS: Record<BooleanOperation, GlobalCompositeOperation> = {
  combine: 'source-over',
  subtract: 'destination-out',
  intersect: 'destination-in',
  exclude: 'xor',
};

/** A knot's points are its incoming handle, itself and its outgoing handle. */
function trace(outline: Path2D, { knots }: BezierPath): void {
  for (const [index, { points }] of knots.entries()) {
    const [, , x = 0, y = 0, outX = 0, outY = 0] = points;
    const [inX = 0, inY = 0, nextX = 0, nextY = 0] = knots[(index + 1) % knots.length]!.points;
    if (index === 0) outline.moveTo(x, y);
    outline.bezierCurveTo(outX, outY, inX, inY, nextX, nextY);
  }
}

function pathMask({ paths, invert }: LayerVectorMask, density?: number): Paint {
  // A path with no operation belongs to the shape before it, as the hole in an O does.
  const shapes: { outline: Path2D; first: BezierPath }[] = [];
  for (const path of paths) {
    if (path.operation || shapes.length === 0) shapes.push({ outline: new Path2D(), first: path });
    trace(shapes.at(-1)!.outline, path);
  }
  return (sheet) => {
    const { context } = sheet;
    const opening = paths[0]?.operation;
    if (paths.length === 0 || opening === 'subtract' || opening === 'intersect') sheet.fill('#000');
    context.save();
    context.setTransform(sheet.transform);
    for (const { outline, first } of shapes) {
      context.globalCompositeOperation = PATH_OPERATIONS[first.operation ?? 'combine'];
      context.fill(outline, first.fillRule === 'non-zero' ? 'nonzero' : 'evenodd');
    }
    context.resetTransform();
    context.globalCompositeOperation = 'xor';
    if (invert) context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.restore();
    thin(sheet, density);
  };
}

export function masksOf(layer: Layer): Paint[] {
  const { mask, realMask, vectorMask, vectorFill } = layer;
  const masks: Paint[] = [];
  // Beside a vector mask, `mask` is Photoshop's rendering of that one, and the painted mask moves to `realMask`.
  const painted = realMask ?? (mask?.fromVectorData ? undefined : mask);
  if (painted && !painted.disabled) {
    const read = realMask ? getLayerRealMaskImageData : getLayerMaskImageData;
    masks.push(pixelMask(painted, () => read(layer), mask?.userMaskDensity));
  }
  // The pixels of a shape are cut to its outline already, and its stroke may lie outside that.
  const isDrawnShape = vectorFill && sizeOf(layer).width > 0;
  if (vectorMask && !vectorMask.disable && !isDrawnShape) masks.push(pathMask(vectorMask, mask?.vectorMaskDensity));
  return masks;
}
