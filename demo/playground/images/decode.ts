import { checkHeaderSize, checkSize } from './limits.js';

/** Loading reads little more than the header. */
async function load(blob: Blob, check?: (image: HTMLImageElement) => void): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  const hasLoaded = new Promise<boolean>((resolve) => {
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
  });
  image.src = URL.createObjectURL(blob);
  try {
    if (!(await hasLoaded)) return undefined;
    check?.(image);
    // This only keeps the work off the main thread. Chromium declines it for a very large image, which still draws.
    await image.decode().catch(() => undefined);
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Undefined if the browser cannot show it. The image is upright, and its colours are converted when it is drawn. */
export function decode(blob: Blob): Promise<HTMLImageElement | undefined> {
  return load(blob);
}

/** As `decode`, for a bitmap out of a user's file, which may be too large. `subject` names it in that message. */
export async function decodeWithinLimit(blob: Blob, subject: string): Promise<HTMLImageElement | undefined> {
  await checkHeaderSize(blob, subject);
  // Browsers tell the format of a bitmap by its first bytes, and the type only keeps it from being read as SVG.
  return load(blob.slice(0, blob.size, 'image/png'), (image) => checkSize(image, subject));
}

/** As `decode`, but it also works in a worker, and takes no SVG. Close the result. */
export function decodeBitmap(blob: Blob): Promise<ImageBitmap | undefined> {
  return createImageBitmap(blob).catch(() => undefined);
}
