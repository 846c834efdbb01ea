import { BundleError, preparePhoto } from '../../../src/photo.js';
import { decode } from '../images/decode.js';
import { webImageOf, type WebImage } from '../images/web-image.js';

const MAP_SIDE_PX = 1024;

export interface JpegDepth {
  /** Upright, and white is near. */
  readonly map?: WebImage;
  /** Why depth that may be there could not be read. */
  readonly problem?: string;
}

export async function depthInJpeg(file: File): Promise<JpegDepth> {
  try {
    const { depth } = await preparePhoto(file, { maxSize: MAP_SIDE_PX });
    const image = await decode(depth);
    return { map: image && (await webImageOf(image)) };
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    return error.code === 'missing-file' ? {} : { problem: error.message };
  }
}
