import type { Bytes } from '../bytes.js';
import { appleDepth, appleMatte } from './apple.js';
import { dynamicDepth, gDepth } from './google.js';
import { headerSegments } from './jpeg.js';
import type { EmbeddedDepth } from './nearness.js';
import { xmpOf } from './xmp.js';

/** The depth map that a camera put inside a JPEG, if there is one. It never throws. */
export function embeddedDepth(bytes: Bytes): EmbeddedDepth | undefined {
  const segments = headerSegments(bytes);
  const xmp = xmpOf(segments);
  return appleDepth(bytes, segments) ?? dynamicDepth(bytes, xmp) ?? gDepth(xmp);
}

/** The portrait matte inside a JPEG, if there is one: an image file in which people are white. It never throws. */
export function embeddedMatte(bytes: Bytes): Bytes | undefined {
  return appleMatte(bytes, headerSegments(bytes));
}
