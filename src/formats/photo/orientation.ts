import type { Bytes } from '../bytes.js';
import type { Size } from '../image/image-size.js';
import { hasLabel, headerSegments, labelled } from './jpeg.js';
import { Tiff } from './tiff.js';

const EXIF_LABEL = 'Exif\0\0';
const UNKNOWN_LABEL = 'None';
const ORIENTATION_TAG = 0x0112;

/**
 * Turns a stored image upright about its centre, with y down. The stored point (x, y) shows at
 * (a·x + c·y, b·x + d·y), as in a canvas's `transform()`.
 */
export type Orientation = readonly [a: number, b: number, c: number, d: number];

export const UPRIGHT: Orientation = [1, 0, 0, 1];

const BY_EXIF_VALUE: Record<number, Orientation> = {
  2: [-1, 0, 0, 1],
  3: [-1, 0, 0, -1],
  4: [1, 0, 0, -1],
  5: [0, 1, 1, 0],
  6: [0, 1, -1, 0],
  7: [0, -1, -1, 0],
  8: [0, -1, 1, 0],
};

/** An image file that decodes as it is stored, and the rotation that it still needs. */
export interface StoredImage {
  blob: Blob;
  orientation: Orientation;
}

/**
 * Hides a JPEG's EXIF from the browser, and leaves other files alone. Browsers would turn the decoded pixels in one long task,
 * and would not turn a photo's map with it.
 */
export function storedImage(bytes: Bytes, blob = new Blob([bytes])): StoredImage {
  const exifSegments = headerSegments(bytes).filter((segment) => hasLabel(segment, EXIF_LABEL));
  const [exif] = labelled(exifSegments, EXIF_LABEL);
  if (!exif) return { blob, orientation: UPRIGHT };

  // Only the label is overwritten. Firefox tells a blob's format from its first part, which cutting could leave too short.
  const parts: BlobPart[] = [];
  let from = 0;
  for (const { end, data } of exifSegments) {
    const labelAt = end - data.length;
    parts.push(blob.slice(from, labelAt), UNKNOWN_LABEL);
    from = labelAt + UNKNOWN_LABEL.length;
  }
  return { blob: new Blob([...parts, blob.slice(from)]), orientation: orientationIn(new Tiff(exif)) };
}

export function uprightSize({ width, height }: { width: number; height: number }, [a]: Orientation): Size {
  return a === 0 ? [height, width] : [width, height];
}

function orientationIn(exif: Tiff): Orientation {
  const field = exif.field(ORIENTATION_TAG);
  return (field && BY_EXIF_VALUE[exif.number(field.valueAt, 2)]) ?? UPRIGHT;
}
