// Finds a zip's directory from the records at its end. Their layout is in PKWARE's APPNOTE.TXT, 4.3.14 to 4.3.16.
import { bytesOf, hasTag, sizeOf, uint, type Content } from '../bytes.js';
import { damagedError, ENTRY_TAG, explainMissingEnd, truncatedError } from './problems.js';

export interface DirectoryLocation {
  start: number;
  end: number;
  entryCount: number;
  /** What to add to each offset, for bytes that were put in front of the zip after it was written. */
  shift: number;
  /** Which part of a split zip this is, from 0. */
  part: number;
}

/** An end record: its offset in the file, and what it declares. */
interface EndRecord {
  at: number;
  entryCount: number;
  directoryBytes: number;
  directoryOffset: number;
  part: number;
  /** Nothing follows it but its comment. */
  endsFile: boolean;
}

export const RECORD_TAG = 'PK\x01\x02';
const END_TAG = 'PK\x05\x06';
const ZIP64_END_TAG = 'PK\x06\x06';
const ZIP64_LOCATOR_TAG = 'PK\x06\x07';

const END_BYTES = 22;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_END_BYTES = 56;
/** Room for the longest comment, and for the padding or the page that some tools and servers add after it. */
const TAIL_BYTES = 2 ** 21;
/** A comment may hold an end record's tag, but not many. */
const MAX_END_RECORDS = 8;

export async function findDirectory(zip: Content, name: string): Promise<DirectoryLocation> {
  const tailStart = Math.max(sizeOf(zip) - TAIL_BYTES, 0);
  const tail = await bytesOf(zip, tailStart);
  const hasTagAt = async (at: number, tag: string): Promise<boolean> =>
    at >= 0 && hasTag(await bytesOf(zip, at, at + tag.length), 0, tag);

  let tried = 0;
  for (const record of endRecords(tail, tailStart)) {
    const { at, entryCount, directoryBytes, directoryOffset, part, endsFile } = record;
    const location = { start: directoryOffset, end: at, entryCount, shift: 0, part };
    const start = at - directoryBytes;
    const shift = start - directoryOffset;
    if (shift !== 0 && (await hasTagAt(start, RECORD_TAG))) {
      // Then this is the end of a zip that is stored inside another, whose own end is missing.
      if (shift > 0 && !endsFile && (await hasTagAt(0, ENTRY_TAG))) throw truncatedError(name);
      return { ...location, start, shift };
    }
    const isEmptyZip = entryCount === 0 && at === 0;
    if (isEmptyZip || (await hasTagAt(directoryOffset, RECORD_TAG))) return location;
    tried++;
    if (tried === MAX_END_RECORDS) break;
  }
  throw tried > 0 ? damagedError(name) : await explainMissingEnd(zip, name);
}

function lastTagAt(bytes: Uint8Array, tag: string, from: number): number {
  let at = from;
  while (at >= 0 && !hasTag(bytes, at, tag)) at--;
  return at;
}

/** Whatever looks like an end record, last first. */
function* endRecords(tail: Uint8Array, tailStart: number): Generator<EndRecord, void> {
  let at = lastTagAt(tail, END_TAG, tail.length - END_BYTES);
  while (at >= 0) {
    const locatorAt = at - ZIP64_LOCATOR_BYTES;
    const isZip64 = hasTag(tail, locatorAt, ZIP64_LOCATOR_TAG);
    const zip64At = isZip64 ? lastTagAt(tail, ZIP64_END_TAG, locatorAt - ZIP64_END_BYTES) : -1;
    const part = uint(tail, at + 4, 2);
    const commentBytes = uint(tail, at + 20, 2);
    const endsFile = at + END_BYTES + commentBytes === tail.length;
    if (zip64At >= 0) {
      yield {
        at: tailStart + zip64At,
        entryCount: uint(tail, zip64At + 32, 8),
        directoryBytes: uint(tail, zip64At + 40, 8),
        directoryOffset: uint(tail, zip64At + 48, 8),
        part,
        endsFile,
      };
    } else {
      yield {
        at: tailStart + at,
        entryCount: uint(tail, at + 10, 2),
        directoryBytes: uint(tail, at + 12, 4),
        directoryOffset: uint(tail, at + 16, 4),
        part,
        endsFile,
      };
    }
    at = lastTagAt(tail, END_TAG, at - 1);
  }
}
