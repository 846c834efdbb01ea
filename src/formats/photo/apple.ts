import type { Bytes } from '../bytes.js';
import { headerSegments, labelled, type Segment } from './jpeg.js';
import { distanceScale, WHITE_NEAR, type DepthScale, type EmbeddedDepth } from './nearness.js';
import { Tiff } from './tiff.js';
import { xmpOf, xmpProperty } from './xmp.js';

const INDEX_LABEL = 'MPF\0';
const ENTRIES_TAG = 0xb002;
const ENTRY_BYTES = 16;
/** A portrait has about ten: depth, a gain map, and mattes for skin, hair and the like. */
const MAX_PICTURES = 32;

/** An iPhone's portrait: one of the auxiliary JPEGs that the multi-picture index lists. */
export function appleDepth(bytes: Bytes, segments: Segment[]): EmbeddedDepth | undefined {
  for (const picture of auxiliaryImages(bytes, segments)) {
    const scale = scaleIn(xmpOf(headerSegments(picture)));
    if (scale) return { bytes: picture, scale };
  }
  return undefined;
}

/** The mask of the people in an iPhone's portrait. The mattes of skin, hair and the like have other names. */
export function appleMatte(bytes: Bytes, segments: Segment[]): Bytes | undefined {
  return auxiliaryImages(bytes, segments).find((picture) => {
    const xmp = xmpOf(headerSegments(picture));
    const types = [':AuxiliaryImageType', ':AuxiliaryImageSubType'].map((name) => xmpProperty(xmp, name));
    return /portraiteffectsmatte/i.test(types.join());
  });
}

function auxiliaryImages(bytes: Bytes, segments: Segment[]): Bytes[] {
  const [table] = labelled(segments, INDEX_LABEL);
  if (!table) return [];
  const index = new Tiff(table);
  const entries = index.field(ENTRIES_TAG);
  if (!entries) return [];

  // Offsets count from the start of the index.
  const origin = table.byteOffset - bytes.byteOffset;
  const firstEntry = index.number(entries.valueAt, 4);
  const count = Math.min(Math.floor(entries.count / ENTRY_BYTES), MAX_PICTURES);
  const pictures: Bytes[] = [];
  for (let number = 1; number < count; number++) {
    const entry = firstEntry + number * ENTRY_BYTES;
    const start = origin + index.number(entry + 8, 4);
    pictures.push(bytes.subarray(start, start + index.number(entry + 4, 4)));
  }
  return pictures;
}

/** Undefined for gain maps and mattes. A matte may call itself depth, and give the truth in its subtype. */
function scaleIn(xmp: string): DepthScale | undefined {
  const subtype = xmpProperty(xmp, ':AuxiliaryImageSubType') ?? '';
  if (subtype.toLowerCase().includes('matte')) return undefined;
  switch (xmpProperty(xmp, ':AuxiliaryImageType')) {
    case 'disparity':
      return WHITE_NEAR;
    case 'depth':
      return distanceScale(xmpProperty(xmp, ':FloatMinValue'), xmpProperty(xmp, ':FloatMaxValue'));
    default:
      return undefined;
  }
}
