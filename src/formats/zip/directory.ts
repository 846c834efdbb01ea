// The layout of a directory's records is in PKWARE's APPNOTE.TXT, 4.3.12.
import { bytesOf, hasTag, uint, type Content } from '../bytes.js';
import { crc32 } from './crc32.js';
import { isAscii } from '../text/ascii.js';
import { checkLimit } from '../limits.js';
import { findDirectory, RECORD_TAG, type DirectoryLocation } from './end-record.js';
import { decodeValidUtf8 } from './names.js';
import { damagedError } from './problems.js';

/** What a zip's directory says of one entry. */
export interface ZipRecord {
  /** Left as bytes if the zip does not declare their encoding. */
  name: string | Uint8Array;
  isEncrypted: boolean;
  isInOtherPart: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  /** Where the entry's own header starts. */
  offset: number;
}

const RECORD_BYTES = 46;
const ENCRYPTED_FLAG = 1;
const UTF8_FLAG = 1 << 11;
const ZIP64_FIELD = 1;
const UNICODE_PATH_FIELD = 0x7075;
const SEE_ZIP64_FIELD = 0xffffffff;

export async function readDirectory(zip: Content, name: string): Promise<ZipRecord[]> {
  const location = await findDirectory(zip, name);
  checkLimit('entries', location.entryCount, name);

  const records: ZipRecord[] = [];
  let rest = await bytesOf(zip, location.start, location.end);
  while (records.length < location.entryCount) {
    if (!hasTag(rest, 0, RECORD_TAG)) throw damagedError(name);
    const nameEnd = RECORD_BYTES + uint(rest, 28, 2);
    const fieldsEnd = nameEnd + uint(rest, 30, 2);
    const commentEnd = fieldsEnd + uint(rest, 32, 2);
    const fields = fieldsById(rest.subarray(nameEnd, fieldsEnd));
    records.push(readRecord(rest, rest.subarray(RECORD_BYTES, nameEnd), fields, location));
    rest = rest.subarray(commentEnd);
  }
  return records;
}

function readRecord(
  header: Uint8Array,
  name: Uint8Array,
  fields: Map<number, Uint8Array>,
  { shift, part }: DirectoryLocation,
): ZipRecord {
  const flags = uint(header, 8, 2);
  const record = {
    name: unicodePath(fields.get(UNICODE_PATH_FIELD), name) ?? declaredName(name, flags) ?? name,
    isEncrypted: (flags & ENCRYPTED_FLAG) !== 0,
    isInOtherPart: uint(header, 34, 2) < part,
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
  record.offset += shift;
  return record;
}

/** A tool that renames an entry may leave this field as it was. Its checksum of the name reveals that (APPNOTE 4.6.9). */
function unicodePath(field: Uint8Array | undefined, name: Uint8Array): string | undefined {
  if (!field || uint(field, 1, 4) !== crc32(name)) return undefined;
  // An empty one means that the name is UTF-8 itself.
  return decodeValidUtf8(field.subarray(5)) || undefined;
}

function declaredName(name: Uint8Array, flags: number): string | undefined {
  const isFlagged = (flags & UTF8_FLAG) !== 0;
  return isFlagged || isAscii(name) ? decodeValidUtf8(name) : undefined;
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
