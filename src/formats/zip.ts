import { Inflate } from 'fflate';
import { bytesOf, isWebPage, uint, webPageError } from './bytes.js';
import { checkLimit } from './limits.js';
import { BundleError } from './problems.js';
import { decodeName } from './text.js';

/** A file whose size is known, and whose content costs nothing until it is read. */
export interface Entry {
  path: string;
  size: number;
  read(): Promise<Blob> | Blob;
}

interface ZipRecord {
  path: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const FILE_SIGNATURE = 0x04034b50;
const DIRECTORY_SIGNATURE = 0x02014b50;
const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ZIP64_FIELD = 1;
const UNICODE_PATH_FIELD = 0x7075;
const SEE_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** The end record, the longest comment that can follow it, and the Zip64 records before it. */
const TAIL_BYTES = 66_000;
const SLICE_BYTES = 2 ** 19;
/** Deflate expands at most 1,032 times, so one step makes no more than about 4 MB. */
const STEP_BYTES = 2 ** 12;
/** Twice Deflate's longest block. Input that yields nothing for longer lies past the stream's end, and would pile up. */
const MOST_IDLE_STEPS = 32;
const TASK_MS = 8;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function updateCrc(crc: number, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  return crc;
}

function damaged(file: string): BundleError {
  return new BundleError('damaged', file, 'damaged: the zip does not hold what it declares');
}

/**
 * Lists a zip from its directory alone. fflate's own unzip is not used, because it either blocks the page or starts
 * workers from blob URLs, which a strict CSP forbids, and because it believes the sizes that a zip declares.
 */
export async function listZip(zip: Blob, name: string, signal: AbortSignal): Promise<Entry[]> {
  checkLimit('packed', zip.size, name);
  const tail = await bytesOf(zip, Math.max(zip.size - TAIL_BYTES, 0));
  let end = tail.length - 22;
  while (end >= 0 && uint(tail, end, 4) !== END_SIGNATURE) end--;
  if (end < 0) {
    if (await isWebPage(zip)) throw webPageError(name);
    throw uint(await bytesOf(zip, 0, 4), 0, 4) === FILE_SIGNATURE
      ? new BundleError('truncated', name, 'the zip is truncated')
      : new BundleError('not-zip', name, "not a zip (a folder's address ends in /)");
  }

  const isZip64 = uint(tail, end - 20, 4) === ZIP64_LOCATOR_SIGNATURE;
  const count = isZip64 ? uint(tail, end - 44, 8) : uint(tail, end + 10, 2);
  checkLimit('entries', count, name);
  const directory = await bytesOf(zip, isZip64 ? uint(tail, end - 28, 8) : uint(tail, end + 16, 4));
  let next = 0;
  return Array.from({ length: count }, () => {
    if (uint(directory, next, 4) !== DIRECTORY_SIGNATURE) throw damaged(name);
    const [record, length] = readRecord(directory.subarray(next));
    next += length;
    return { ...record, read: () => unpack(zip, record, signal) };
  });
}

function readRecord(bytes: Uint8Array): [record: ZipRecord, length: number] {
  const fieldsStart = 46 + uint(bytes, 28, 2);
  const fieldsEnd = fieldsStart + uint(bytes, 30, 2);
  const record = {
    path: decodeName(bytes.subarray(46, fieldsStart)),
    isEncrypted: uint(bytes, 8, 2) % 2 === 1,
    method: uint(bytes, 10, 2),
    checksum: uint(bytes, 16, 4),
    packedSize: uint(bytes, 20, 4),
    size: uint(bytes, 24, 4),
    offset: uint(bytes, 42, 4),
  };
  for (let at = fieldsStart; at < fieldsEnd;) {
    const id = uint(bytes, at, 2);
    let field = bytes.subarray(at + 4, (at += 4 + uint(bytes, at + 2, 2)));
    if (id === UNICODE_PATH_FIELD) record.path = decodeName(field.subarray(5));
    for (const key of ['size', 'packedSize', 'offset'] as const) {
      if (id !== ZIP64_FIELD || record[key] !== SEE_ZIP64_FIELD) continue;
      record[key] = uint(field, 0, 8);
      field = field.subarray(8);
    }
  }
  return [record, fieldsEnd + uint(bytes, 32, 2)];
}

/** Unpacks in short tasks, and stops as soon as there is more than the zip declared. */
async function unpack(zip: Blob, record: ZipRecord, signal: AbortSignal): Promise<Blob> {
  const { path, method, offset } = record;
  if (record.isEncrypted) throw new BundleError('encrypted', path, 'the zip is encrypted; save it without a password');
  if (method !== STORED && method !== DEFLATED) {
    throw new BundleError('unsupported', path, `compression method ${method} is not supported; use Deflate`);
  }
  const header = await bytesOf(zip, offset, offset + 30);
  let position = offset + 30 + uint(header, 26, 2) + uint(header, 28, 2);
  const end = Math.min(position + record.packedSize, zip.size);
  const parts: Blob[] = [];
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let crc = -1;
  let idleSteps = 0;
  const take = (chunk: Uint8Array): void => {
    idleSteps = chunk.length > 0 ? 0 : idleSteps + 1;
    if ((size += chunk.length) > record.size || idleSteps > MOST_IDLE_STEPS) throw damaged(path);
    crc = updateCrc(crc, chunk);
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  };
  const sink = method === STORED ? { push: take } : new Inflate(take);

  while (position < end) {
    // Each read of the blob ends the task, and unlike a timer is not slowed down in a hidden tab.
    const slice = await bytesOf(zip, position, Math.min(position + SLICE_BYTES, end));
    signal.throwIfAborted();
    const deadlineMs = performance.now() + TASK_MS;
    let used = 0;
    try {
      do sink.push(slice.subarray(used, (used += STEP_BYTES)));
      while (used < slice.length && performance.now() < deadlineMs);
    } catch {
      throw damaged(path);
    }
    position += Math.min(used, slice.length);
    parts.push(new Blob(chunks.splice(0)));
  }
  if (size !== record.size || ~crc >>> 0 !== record.checksum) throw damaged(path);
  return new Blob(parts);
}
