import type { DepthScale } from '../photo/nearness.js';
import { decodeDepthMap, isFlat, type DepthEncoding } from './depth-map.js';
import { greyPixels, resampleGrid } from './grid.js';

export interface ReadDepthMap {
  encoding: DepthEncoding;
  isFlat: boolean;
  /** Upright and grey, with white near. */
  pixels: ImageData;
}

/** Reads any image as `<xl-photo>` would read a depth map, and says what it found. Rejects with a BundleError. */
export async function readDepthMap(image: Blob | ImageData, near: DepthScale['near'] = 'white'): Promise<ReadDepthMap> {
  const name = (image as Partial<File>).name || 'depth';
  const map = await decodeDepthMap({ name, image }, { scale: { near, distanceRatio: 1 } });
  const pixels = greyPixels(await resampleGrid(map.nearness, map.orientation));
  return { encoding: map.encoding, isFlat: isFlat(map), pixels };
}
