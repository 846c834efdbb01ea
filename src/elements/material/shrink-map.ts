import type { Size } from '../../formats/image/image-size.js';
import type { TextureOptions } from '../../gpu/textures.js';

/**
 * Resizes a map as the shader's `filter` would sample it, so that glitter still glitters. A canvas would lose the colour
 * of transparent texels. It closes the bitmap that it replaces.
 */
export async function shrinkMap(
  bitmap: ImageBitmap,
  [width, height]: Size,
  filter: TextureOptions['filter'],
): Promise<ImageBitmap> {
  if (bitmap.width === width && bitmap.height === height) return bitmap;
  // Halving step by step averages all the texels.
  const stepTo = (from: number, to: number): number => (filter === 'mipmap' ? Math.max(Math.ceil(from / 2), to) : to);
  const [resizeWidth, resizeHeight] = [stepTo(bitmap.width, width), stepTo(bitmap.height, height)];
  const resizeQuality = filter === 'nearest' ? 'pixelated' : 'low';
  const smaller = await createImageBitmap(bitmap, {
    resizeWidth,
    resizeHeight,
    resizeQuality,
    premultiplyAlpha: 'none',
  }).finally(() => bitmap.close());
  const isDone = resizeWidth === width && resizeHeight === height;
  return isDone ? smaller : shrinkMap(smaller, [width, height], filter);
}
