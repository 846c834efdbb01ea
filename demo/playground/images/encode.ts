import { isOpaque, newContext, pixelsOf } from './canvas.js';

const QUALITY = 0.86;
/** A picture that is heavier than this when lossy is too detailed for PNG to come near. */
const DETAILED_BYTES = 80_000;
/** What exact pixels are worth. */
const LOSSLESS_EXTRA_BYTES = 10_000;

export function toBlob(canvas: HTMLCanvasElement, type: string): Promise<Blob> {
  // Firefox's OffscreenCanvas has a toBlob too, which takes no callback.
  if ('convertToBlob' in canvas)
    return (canvas as unknown as OffscreenCanvas).convertToBlob({ type, quality: QUALITY });
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new RangeError('No memory to encode.'))), type, QUALITY);
  });
}

let webpSupport: Promise<boolean> | undefined;

/** Safari writes no WebP. */
function writesWebp(): Promise<boolean> {
  webpSupport ??= toBlob(newContext({ width: 1, height: 1 }).canvas, 'image/webp').then(
    ({ type }) => type === 'image/webp',
  );
  return webpSupport;
}

/** A light file in sRGB. It is made from pixels alone, so it holds nothing else of the original. */
export async function encodeForWeb(context: CanvasRenderingContext2D): Promise<Blob> {
  const { canvas } = context;
  const hasWebp = await writesWebp();
  if (!hasWebp && !isOpaque(pixelsOf(context))) return toBlob(canvas, 'image/png');
  const lossy = await toBlob(canvas, hasWebp ? 'image/webp' : 'image/jpeg');
  if (lossy.size > DETAILED_BYTES) return lossy;
  const lossless = await toBlob(canvas, 'image/png');
  return lossless.size <= lossy.size + LOSSLESS_EXTRA_BYTES ? lossless : lossy;
}
