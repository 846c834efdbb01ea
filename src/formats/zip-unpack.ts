import { Inflate } from 'fflate';
import { bytesOf, uint, type Bytes } from './bytes.js';
import { crc32 } from './crc32.js';
import { BundleError } from './problems.js';
import { damagedError, type ZipRecord } from './zip-directory.js';

const STORED = 0;
const DEFLATED = 8;
const HEADER_BYTES = 30;
const SLICE_BYTES = 2 ** 19;
/** Deflate expands at most 1,032 times, so one step makes no more than about 4 MB. */
const STEP_BYTES = 2 ** 12;
/** Twice Deflate's longest block. Input that yields nothing for longer lies past the stream's end, and would pile up. */
const MOST_IDLE_STEPS = 32;
const TASK_MS = 8;

/** Unpacks in short tasks, and stops as soon as there is more than the zip declared. */
export async function unpack(zip: Blob, record: ZipRecord, signal: AbortSignal): Promise<Blob> {
  const { path, method, offset } = record;
  if (record.isEncrypted) throw new BundleError('encrypted', path, 'the zip is encrypted; save it without a password');
  if (method !== STORED && method !== DEFLATED) {
    throw new BundleError('unsupported', path, `compression method ${method} is not supported; use Deflate`);
  }

  const parts: Blob[] = [];
  const chunks: Bytes[] = [];
  let size = 0;
  let checksum = 0;
  let idleSteps = 0;
  const take = (chunk: Bytes): void => {
    size += chunk.length;
    idleSteps = chunk.length > 0 ? 0 : idleSteps + 1;
    if (size > record.size || idleSteps > MOST_IDLE_STEPS) throw damagedError(path);
    checksum = crc32(chunk, checksum);
    chunks.push(chunk);
  };
  const sink = method === STORED ? { push: take } : new Inflate(take);

  const header = await bytesOf(zip, offset, offset + HEADER_BYTES);
  const nameBytes = uint(header, 26, 2);
  const fieldBytes = uint(header, 28, 2);
  let position = offset + HEADER_BYTES + nameBytes + fieldBytes;
  const end = Math.min(position + record.packedSize, zip.size);
  while (position < end) {
    // Each read of the blob ends the task, and unlike a timer is not slowed down in a hidden tab.
    const slice = await bytesOf(zip, position, Math.min(position + SLICE_BYTES, end));
    signal.throwIfAborted();
    try {
      position += pushForOneTask(sink, slice);
    } catch {
      throw damagedError(path);
    }
    parts.push(new Blob(chunks.splice(0)));
  }
  if (size !== record.size || checksum !== record.checksum) throw damagedError(path);
  return new Blob(parts);
}

/** Returns how many bytes there was time for. */
function pushForOneTask(sink: { push(step: Bytes): void }, bytes: Bytes): number {
  const deadlineMs = performance.now() + TASK_MS;
  let used = 0;
  do {
    const step = bytes.subarray(used, used + STEP_BYTES);
    sink.push(step);
    used += step.length;
  } while (used < bytes.length && performance.now() < deadlineMs);
  return used;
}
