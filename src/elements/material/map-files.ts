import type { Bundle } from '../../formats/bundle/bundle.js';
import { filesOf, type MapName } from '../../formats/material/manifest.js';
import { decodeColours, decodeRawValues, type PixelDecodeOptions } from '../../formats/image/decode-pixels.js';

export const MAIN_LAYER = 0;
const PNG_HEAD_BYTES = 2 ** 16;
const PROFILE_CHUNKS = ['iCCP', 'cICP'];

export interface MapFile {
  map: MapName;
  file: string;
  blob: Blob;
}

/** Reads the best of the files that may hold a map. */
export async function findMap(bundle: Bundle, map: MapName, layer: number): Promise<MapFile | undefined> {
  for (const file of filesOf(map, layer, bundle.paths)) {
    const blob = await bundle.blob(file);
    if (blob) return { map, file, blob };
  }
  return undefined;
}

/** An unlit base is colour-managed like a photo. Every other map holds raw data. */
export function isColourImage(map: MapName, isLit: boolean): boolean {
  return map === 'base' && !isLit;
}

/** Whether the browser should apply the map's colour profile, if it has one. */
export async function isColourManaged({ map, blob }: MapFile, isLit: boolean): Promise<boolean> {
  return isColourImage(map, isLit) && !(await isPngWithoutProfile(blob));
}

export async function decodeMap(mapFile: MapFile, isLit: boolean, options: PixelDecodeOptions): Promise<ImageBitmap> {
  const { file, blob } = mapFile;
  if (!(await isColourManaged(mapFile, isLit))) return decodeRawValues(blob, file, options);
  // A material ignores alpha.
  return decodeColours(blob, file, { ...options, premultiplyAlpha: 'none' });
}

/** A camera writes a profile. A bare gamma comes from a texture tool, and does not mean that the bytes should change. */
async function isPngWithoutProfile(blob: Blob): Promise<boolean> {
  const [beforePixels = ''] = (await blob.slice(0, PNG_HEAD_BYTES).text()).split('IDAT', 1);
  return beforePixels.startsWith('PNG', 1) && !PROFILE_CHUNKS.some((chunk) => beforePixels.includes(chunk));
}
