// A depth map as the playground keeps it: a lossless grey PNG, upright, in which white is near.
import { zlibSync } from 'fflate';
import { preparePhotoWithMatte, readDepthMap } from '../../../src/internal/photos.js';
import type { Picture } from '../design/design.js';
import { stemOf } from '../design/names.js';
import { viewOf } from '../images/bytes.js';
import { newChunk, pngOf } from '../images/png.js';
import type { WebImage } from '../images/web-image.js';

const MAP_SIDE_PX = 1024;
const HEADER_BYTES = 13;
const BIT_DEPTH_AT = 8;
/** Each grey is stored as its difference from the one above, which in a depth map is mostly 0. */
const UP_FILTER = 2;

/** Of the red channel. A canvas would write all four channels, at several times the weight. */
export function greyPng({ data, width, height }: ImageData): Blob {
  const header = new Uint8Array(HEADER_BYTES);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header[BIT_DEPTH_AT] = 8;
  const rows = new Uint8Array((1 + width) * height);
  for (let y = 0, to = 0; y < height; y++) {
    rows[to++] = UP_FILTER;
    for (let red = 4 * y * width; red < 4 * (y + 1) * width; red += 4) {
      rows[to++] = data[red]! - (y > 0 ? data[red - 4 * width]! : 0);
    }
  }
  return pngOf([newChunk('IHDR', header), newChunk('IDAT', zlibSync(rows)), newChunk('IEND', new Uint8Array())]);
}

export function mapImageOf(pixels: ImageData): Required<WebImage> {
  const size = { width: pixels.width, height: pixels.height };
  const raster = { natural: size, stored: size, content: { x: 0, y: 0, ...size }, isOpaque: true, isGrey: true };
  return { blob: greyPng(pixels), raster };
}

/** The map of `picture`, given or inside it, with its edges pulled to the picture's outlines. */
export async function refinedMap(
  picture: Blob,
  maps: { depth?: ImageData; matte?: ImageData } = {},
): Promise<Required<WebImage>> {
  const { depth } = await preparePhotoWithMatte(picture, { ...maps, maxSize: MAP_SIDE_PX });
  return mapImageOf((await readDepthMap(depth)).pixels);
}

/** A map that has no file of its own is named after its photo. */
export function mapFrom(photoName: string, map: WebImage): Picture {
  return { source: 'file', name: `${stemOf(photoName)}-depth`, from: photoName, ...map };
}
