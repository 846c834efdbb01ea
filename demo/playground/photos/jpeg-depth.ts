import { embeddedDepth } from '../../../src/internal/photos.js';
import { BundleError } from '../../../src/photo.js';
import { bytesOf } from '../images/bytes.js';
import type { WebImage } from '../images/web-image.js';
import { refinedMap } from './map-image.js';

export interface JpegDepth {
  /** Upright, and white is near. */
  readonly map?: WebImage;
  /** Why depth that may be there could not be read. */
  readonly problem?: string;
}

/** A JPEG with no depth is not decoded. */
export async function depthInJpeg(file: File): Promise<JpegDepth> {
  if (!embeddedDepth(await bytesOf(file))) return {};
  try {
    return { map: await refinedMap(file) };
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    return { problem: error.message };
  }
}
