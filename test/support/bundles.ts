// Zips and images made on the spot, for tests that run inside the page.
import { deflateSync } from 'fflate';

export async function bytesOf(content) {
  return new Uint8Array(await new Blob([await content]).arrayBuffer());
}

/** An image of one CSS colour, or drawn by `paint(context)`. */
export function image(width, height, paint, type = 'image/png') {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (typeof paint === 'function') paint(context);
  else Object.assign(context, { fillStyle: paint }).fillRect(0, 0, width, height);
  return new Promise((resolve) => canvas.toBlob(resolve, type));
}

/** `{ path: content }` as a list of files. Content is anything a Blob takes, or a promise of it. */
export const filesOf = (contents) =>
  Promise.all(Object.entries(contents).map(async ([path, content]) => new File([await content], path)));

/** Little-endian fields, each given as [value, size in bytes]. */
export const fields = (...list) =>
  Uint8Array.from(list.flatMap(([value, size]) => Array.from({ length: size }, (_, at) => (value / 256 ** at) % 256)));

export function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
  }
  return ~crc >>> 0;
}

/**
 * Writes `{ path: content }` as a zip, by the habits of one tool or another. `each(path)` may override what is written
 * for an entry, truly or not: `name` and `extra` (bytes), `flags`, `method`, `packed`, `size` and `checksum`.
 */
export async function zipOf(
  contents,
  { stored, streamed, zip64, comment = '', firstOffset = 0, each = () => ({}) } = {},
) {
  const body = [];
  const directory = [];
  const sizeOf = (parts) => parts.reduce((sum, part) => sum + part.length, 0);
  let offset = firstOffset;
  for (const [path, content] of Object.entries(contents)) {
    const data = typeof content === 'string' ? new TextEncoder().encode(content) : await bytesOf(content);
    const {
      name = new TextEncoder().encode(path),
      extra = new Uint8Array(),
      flags = streamed ? 8 : 0,
      method = stored ? 0 : 8,
      packed = method === 8 ? deflateSync(data) : data,
      size = data.length,
      checksum = crc32(data),
    } = each(path) ?? {};
    const start = fields([20, 2], [flags, 2], [method, 2], [0, 2], [0x21, 2]);
    const sizes = fields([checksum, 4], [packed.length, 4], [size, 4]);
    const local = [fields([0x04034b50, 4]), start, streamed ? fields([0, 12]) : sizes];
    local.push(fields([name.length, 2], [extra.length, 2]), name, extra, packed);
    if (streamed) local.push(fields([0x08074b50, 4]), sizes);

    const wide = zip64 ? fields([1, 2], [24, 2], [size, 8], [packed.length, 8], [offset, 8]) : new Uint8Array();
    directory.push(fields([0x02014b50, 4], [20, 2]), start);
    directory.push(zip64 ? fields([checksum, 4], [0xffffffff, 4], [0xffffffff, 4]) : sizes);
    directory.push(
      fields([name.length, 2], [extra.length + wide.length, 2], [0, 10], [zip64 ? 0xffffffff : offset, 4]),
    );
    directory.push(name, extra, wide);
    body.push(...local);
    offset += sizeOf(local);
  }
  const count = Object.keys(contents).length;
  const length = sizeOf(directory);
  if (zip64) {
    directory.push(fields([0x06064b50, 4], [44, 8], [45, 2], [45, 2], [0, 8], [count, 8], [count, 8], [length, 8]));
    directory.push(fields([offset, 8], [0x07064b50, 4], [0, 4], [offset + length, 8], [1, 4]));
  }
  const [shortCount, shortOffset] = zip64 ? [0xffff, 0xffffffff] : [count, offset];
  directory.push(fields([0x06054b50, 4], [0, 4], [shortCount, 2], [shortCount, 2], [length, 4], [shortOffset, 4]));
  directory.push(fields([comment.length, 2]), new TextEncoder().encode(comment));

  const zip = new Uint8Array(offset - firstOffset + sizeOf(directory));
  [...body, ...directory].reduce((at, part) => (zip.set(part, at), at + part.length), 0);
  return new Blob([zip]);
}

/** What a promise rejects with. It is an error if it resolves. */
export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('expected a failure')),
    (error) => error,
  );
