// A Blob costs Chromium a call to another process, which for a sprite takes far longer than decoding it. ImageDecoder
// takes bytes, so it is used where it is sure to give the same pixels.
import { hasTag, isInMemory, type Bytes, type Content } from '../bytes.js';
import type { Size } from './image-size.js';
import { leadingChunks } from './png-chunks.js';

/** The frame is copied on the main thread. */
const MAX_PIXELS = 2 ** 19;
const BIT_DEPTH_AT = 24;
/** Colour spaces, EXIF rotation and animation: each may be treated differently in a video frame than in an image. */
const SPECIAL_CHUNKS = ['CgBI', 'iCCP', 'cICP', 'eXIf', 'acTL'];

export function isSmallPlainPng(image: Content, [width, height]: Size): image is Bytes {
  if (!isInMemory(image) || !hasTag(image, 1, 'PNG') || width * height > MAX_PIXELS) return false;
  const types = leadingChunks(image).map(({ type }) => type);
  // Beside an sRGB chunk, these only repeat it for old programs.
  const special = types.includes('sRGB') ? SPECIAL_CHUNKS : [...SPECIAL_CHUNKS, 'gAMA', 'cHRM'];
  return image[BIT_DEPTH_AT]! <= 8 && !types.some((type) => special.includes(type));
}

/** Undefined if the browser has no ImageDecoder, as on plain HTTP, or if it fails. */
export async function decodeSmallPng(data: Bytes): Promise<ImageBitmap | undefined> {
  if (typeof ImageDecoder === 'undefined') return undefined;
  let decoder: ImageDecoder | undefined;
  let frame: VideoFrame | undefined;
  try {
    decoder = new ImageDecoder({ data, type: 'image/png' });
    // Firefox would report the other two as unhandled when a file is damaged.
    const [{ image }] = await Promise.all([decoder.decode(), decoder.tracks.ready, decoder.completed]);
    frame = image;
    return await createImageBitmap(frame);
  } catch {
    return undefined;
  } finally {
    frame?.close();
    decoder?.close();
  }
}
