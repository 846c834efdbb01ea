import { bytesOf, type Bytes } from '../bytes.js';
import { checkLimit } from '../limits.js';
import { storedImage, UPRIGHT, type Orientation } from '../photo/orientation.js';
import { checkImageSize } from './decode-bitmap.js';
import type { decodeRawValues } from './decode-pixels.js';

export interface NamedImage {
  /** For messages. */
  name: string;
  image: Blob | ImageData;
}

/** Pixels as they are stored, and the rotation that makes them upright. */
export interface StoredBitmap {
  bitmap: ImageBitmap;
  orientation: Orientation;
}

/** The file's bytes, once its size has passed the limit. None for an ImageData. */
export async function fileBytesOf({ name, image }: NamedImage): Promise<Bytes> {
  // Duck typing, since a value may come from another frame.
  if ('data' in image) return new Uint8Array();
  checkLimit('packed', image.size, name);
  return bytesOf(image);
}

/** Decodes an image without applying its EXIF rotation. `bytes` come from `fileBytesOf`. The caller closes the bitmap. */
export async function decodeAsStored(
  { name, image }: NamedImage,
  bytes: Bytes,
  decodeFile: typeof decodeRawValues,
  signal: AbortSignal | undefined,
): Promise<StoredBitmap> {
  if ('data' in image) {
    checkImageSize([image.width, image.height], name);
    return { bitmap: await createImageBitmap(image), orientation: UPRIGHT };
  }
  const { blob, orientation } = storedImage(bytes, image);
  return { bitmap: await decodeFile(blob, name, { signal }), orientation };
}
