import { tagAt, uintBigEndian, type Bytes } from '../bytes.js';

const MARKER_PREFIX = 0xff;
const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const FIRST_RESTART = 0xd0;
/** A prefix, a marker and a length. */
const SEGMENT_HEAD_BYTES = 4;
/** Enough for 256 MB of metadata in full segments. It ends the walk through a file that is nothing but empty ones. */
const MAX_SEGMENTS = 4200;

export interface Segment {
  marker: number;
  /** Where the segment begins and ends in the file. */
  start: number;
  end: number;
  data: Bytes;
}

export function isJpeg(bytes: Bytes): boolean {
  return bytes[0] === MARKER_PREFIX && bytes[1] === START_OF_IMAGE;
}

/** The segments before a JPEG's pixels, as far as they are whole. None for any other file. */
export function headerSegments(bytes: Bytes): Segment[] {
  const segments: Segment[] = [];
  for (const segment of walk(bytes)) {
    if (segment.marker === START_OF_SCAN) break;
    segments.push(segment);
  }
  return segments;
}

/** What follows `label` in each segment that begins with it. These are views of the file's bytes. */
export function labelled(segments: Segment[], label: string): Bytes[] {
  return segments.filter((segment) => hasLabel(segment, label)).map(({ data }) => data.subarray(label.length));
}

export function hasLabel({ data }: Segment, label: string): boolean {
  return tagAt(data, 0, label.length) === label;
}

/** Where the first picture ends and whatever was appended to it begins. */
export function endOfPicture(bytes: Bytes): number | undefined {
  for (const { marker, end } of walk(bytes)) {
    if (marker === END_OF_IMAGE) return end;
  }
  return undefined;
}

function* walk(bytes: Bytes): Generator<Segment> {
  if (!isJpeg(bytes)) return;
  let end = 2;
  for (let count = 0; count < MAX_SEGMENTS; count++) {
    const start = nextMarker(bytes, end);
    if (start === undefined) return;
    const marker = bytes[start + 1]!;
    const length = marker === END_OF_IMAGE ? 0 : uintBigEndian(bytes, start + 2, 2);
    end = start + 2 + length;
    if (end > bytes.length) return;
    yield { marker, start, end, data: bytes.subarray(start + SEGMENT_HEAD_BYTES, end) };
    if (marker === END_OF_IMAGE) return;
  }
}

/** Passes over padding and coded pixels, in which 0xff is followed by zero or by a restart. */
function nextMarker(bytes: Bytes, from: number): number | undefined {
  for (let at = bytes.indexOf(MARKER_PREFIX, from); at >= 0; at = bytes.indexOf(MARKER_PREFIX, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    const isRestart = marker >= FIRST_RESTART && marker <= START_OF_IMAGE;
    if (marker !== 0 && marker !== MARKER_PREFIX && !isRestart) return at;
  }
  return undefined;
}
