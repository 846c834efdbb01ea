import { Inflate, inflateSync } from 'fflate';
import { stopIfAborted } from '../abort.js';
import { bytesOf, sizeOf, uint, type Bytes, type Content } from '../bytes.js';
import { crc32 } from './crc32.js';
import { BundleError } from '../problems.js';
import { inShortTask, repeatForOneTask } from '../short-tasks.js';
import type { ZipRecord } from './directory.js';
import { damagedError, splitError, unsupportedMethodError } from './problems.js';

export interface PackedEntry extends ZipRecord {
  zip: Content;
  path: string;
  signal: AbortSignal;
}

interface Unpacked {
  content: Content;
  checksum: number;
}

const STORED = 0;
const DEFLATED = 8;
const HEADER_BYTES = 30;
/** With a name and extra fields of the usual length. */
const USUAL_FULL_HEADER_BYTES = 512;
/** An entry up to this size is unpacked in one go, and stays in memory. */
const SMALL_BYTES = 2 ** 16;
/** Enough for the size of nearly any image. */
const HEAD_BYTES = 2 ** 16;
const SLICE_BYTES = 2 ** 19;
/** Deflate expands at most 1,032 times, so one step makes no more than about 4 MB. */
const STEP_BYTES = 2 ** 12;
/** Twice Deflate's longest block. Input that yields nothing for longer lies past the stream's end, and would pile up. */
const MAX_IDLE_STEPS = 32;

/** Deflate adds a few bytes at most, so an entry that claims to have grown more is unpacked in steps, where that can be checked. */
export function isSmall({ size, packedSize }: ZipRecord): boolean {
  return size <= SMALL_BYTES && packedSize <= size + STEP_BYTES;
}

/** Unpacks in short tasks, and keeps no more than the zip declared. */
export async function unpack(entry: PackedEntry): Promise<Content> {
  checkSupported(entry);
  const { content, checksum } = isSmall(entry) ? await unpackAtOnce(entry) : await unpackInSteps(entry, Infinity);
  if (sizeOf(content) !== entry.size || checksum !== entry.checksum) throw failureOf(entry);
  return content;
}

/** Only the beginning of an entry, which no checksum covers. */
export async function unpackHead(entry: PackedEntry): Promise<Content> {
  checkSupported(entry);
  return (await unpackInSteps(entry, HEAD_BYTES)).content;
}

function checkSupported({ path, method, isEncrypted }: PackedEntry): void {
  if (isEncrypted) throw new BundleError('encrypted', path, 'the zip is encrypted; save it without a password');
  if (method !== STORED && method !== DEFLATED) throw unsupportedMethodError(path, method);
}

function failureOf({ path, isInOtherPart }: PackedEntry): BundleError {
  return isInOtherPart ? splitError(path) : damagedError(path);
}

function fullLengthOf(header: Uint8Array): number {
  const nameBytes = uint(header, 26, 2);
  const fieldBytes = uint(header, 28, 2);
  return HEADER_BYTES + nameBytes + fieldBytes;
}

async function unpackAtOnce(entry: PackedEntry): Promise<Unpacked> {
  const { zip, offset, packedSize } = entry;
  let bytes = await bytesOf(zip, offset, offset + USUAL_FULL_HEADER_BYTES + packedSize);
  const start = fullLengthOf(bytes);
  if (start > USUAL_FULL_HEADER_BYTES) bytes = await bytesOf(zip, offset, offset + start + packedSize);
  const packed = bytes.subarray(start, start + packedSize);

  return inShortTask(() => {
    stopIfAborted(entry.signal);
    try {
      // One byte of room to spare shows an entry that is longer than declared.
      const content = entry.method === STORED ? packed : inflateSync(packed, { out: new Uint8Array(entry.size + 1) });
      return { content, checksum: crc32(content) };
    } catch {
      throw failureOf(entry);
    }
  });
}

/** Stops once it has `wantedBytes`, and fails as soon as there is more than the zip declared. */
async function unpackInSteps(entry: PackedEntry, wantedBytes: number): Promise<Unpacked> {
  const { zip, offset } = entry;
  const parts: Blob[] = [];
  const chunks: Bytes[] = [];
  let size = 0;
  let checksum = 0;
  let idleSteps = 0;
  const take = (chunk: Bytes): void => {
    size += chunk.length;
    idleSteps = chunk.length > 0 ? 0 : idleSteps + 1;
    if (size > entry.size || idleSteps > MAX_IDLE_STEPS) throw failureOf(entry);
    checksum = crc32(chunk, checksum);
    chunks.push(chunk);
  };
  const sink = entry.method === STORED ? { push: take } : new Inflate(take);

  /** Returns how many bytes of the slice there was time for. */
  const unpackSome = (slice: Bytes): number => {
    stopIfAborted(entry.signal);
    let used = 0;
    try {
      repeatForOneTask(() => {
        const step = slice.subarray(used, used + STEP_BYTES);
        sink.push(step);
        used += step.length;
        return used < slice.length && size < wantedBytes;
      });
    } catch {
      throw failureOf(entry);
    }
    parts.push(new Blob(chunks.splice(0)));
    return used;
  };

  let position = offset + fullLengthOf(await bytesOf(zip, offset, offset + HEADER_BYTES));
  const end = Math.min(position + entry.packedSize, sizeOf(zip));
  while (position < end && size < wantedBytes) {
    const slice = await bytesOf(zip, position, Math.min(position + Math.min(SLICE_BYTES, wantedBytes), end));
    position += await inShortTask(() => unpackSome(slice));
  }
  return { content: new Blob(parts), checksum };
}
