// The layout of each record is in PKWARE's APPNOTE.TXT, section 4.3.
import { bytesOf, uint } from './bytes.js';
import { checkLimit } from './limits.js';
import { BundleError } from './problems.js';
import { decodeName } from './text.js';
import { isWebPage, webPageError } from './web-page.js';

/** What a zip's directory says of one entry. */
export interface ZipRecord {
  path: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  /** Where the entry's own header starts. */
  offset: number;
}

const FILE_SIGNATURE = 0x04034b50;
const RECORD_SIGNATURE = 0x02014b50;
const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;

const RECORD_BYTES = 46;
const END_BYTES = 22;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_END_BYTES = 56;
/** The end record, the longest comment that can follow it, and the Zip64 records before it. */
const TAIL_BYTES = 66_000;

const ENCRYPTED_FLAG = 1;
const ZIP64_FIELD = 1;
const UNICODE_PATH_FIELD = 0x7075;
const SEE_ZIP64_FIELD = 0xffffffff;

export function damagedError(file: string): BundleError {
  return new BundleError('damaged', file, 'damaged: the zip does not hold what it declares');
}

export async function readDirectory(zip: Blob, name: string): Promise<ZipRecord[]> {
  const place = findDirectory(await bytesOf(zip, Math.max(zip.size - TAIL_BYTES, 0)));
  if (!place) throw await explainMissingDirectory(zip, name);
  checkLimit('entries', place.count, name);

  const records: ZipRecord[] = [];
  let rest = await bytesOf(zip, place.offset);
  while (records.length < place.count) {
    if (uint(rest, 0, 4) !== RECORD_SIGNATURE) throw damagedError(name);
    const nameEnd = RECORD_BYTES + uint(rest, 28, 2);
    const fieldsEnd = nameEnd + uint(rest, 30, 2);
    const commentEnd = fieldsEnd + uint(rest, 32, 2);
    records.push(readRecord(rest, rest.subarray(RECORD_BYTES, nameEnd), rest.subarray(nameEnd, fieldsEnd)));
    rest = rest.subarray(commentEnd);
  }
  return records;
}

function findDirectory(tail: Uint8Array): { offset: number; count: number } | undefined {
  let end = tail.length - END_BYTES;
  while (end >= 0 && uint(tail, end, 4) !== END_SIGNATURE) end--;
  if (end < 0) return undefined;

  const locator = end - ZIP64_LOCATOR_BYTES;
  const isZip64 = uint(tail, locator, 4) === ZIP64_LOCATOR_SIGNATURE;
  if (!isZip64) return { count: uint(tail, end + 10, 2), offset: uint(tail, end + 16, 4) };
  const zip64End = locator - ZIP64_END_BYTES;
  return { count: uint(tail, zip64End + 32, 8), offset: uint(tail, zip64End + 48, 8) };
}

async function explainMissingDirectory(zip: Blob, name: string): Promise<BundleError> {
  if (await isWebPage(zip)) return webPageError(name);
  const startsAsZip = uint(await bytesOf(zip, 0, 4), 0, 4) === FILE_SIGNATURE;
  if (startsAsZip) return new BundleError('truncated', name, 'the zip is truncated');
  return new BundleError('not-zip', name, "not a zip (a folder's address ends in /)");
}

function readRecord(header: Uint8Array, name: Uint8Array, extraFields: Uint8Array): ZipRecord {
  const fields = fieldsById(extraFields);
  const unicodeName = fields.get(UNICODE_PATH_FIELD)?.subarray(5);
  const record = {
    path: decodeName(unicodeName ?? name),
    isEncrypted: (uint(header, 8, 2) & ENCRYPTED_FLAG) !== 0,
    method: uint(header, 10, 2),
    checksum: uint(header, 16, 4),
    packedSize: uint(header, 20, 4),
    size: uint(header, 24, 4),
    offset: uint(header, 42, 4),
  };
  const zip64Field = fields.get(ZIP64_FIELD);
  if (zip64Field) {
    // The field holds only the values that did not fit, in this order.
    const wideKeys = (['size', 'packedSize', 'offset'] as const).filter((key) => record[key] === SEE_ZIP64_FIELD);
    for (const [index, key] of wideKeys.entries()) record[key] = uint(zip64Field, 8 * index, 8);
  }
  return record;
}

function fieldsById(bytes: Uint8Array): Map<number, Uint8Array> {
  const fields = new Map<number, Uint8Array>();
  let start = 0;
  while (start < bytes.length) {
    const end = start + 4 + uint(bytes, start + 2, 2);
    fields.set(uint(bytes, start, 2), bytes.subarray(start + 4, end));
    start = end;
  }
  return fields;
}
