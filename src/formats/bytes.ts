export type Bytes = Uint8Array<ArrayBuffer>;

/** A file's content. A small one stays in memory, since every read of a Blob is a call to another process. */
export type Content = Blob | Bytes;

export function isInMemory(content: Content): content is Bytes {
  return ArrayBuffer.isView(content);
}

export function sizeOf(content: Content): number {
  return isInMemory(content) ? content.length : content.size;
}

export function blobOf(content: Content): Blob {
  return isInMemory(content) ? new Blob([content]) : content;
}

export async function bytesOf(content: Content, start?: number, end?: number): Promise<Bytes> {
  if (isInMemory(content)) return content.subarray(start, end);
  // Even a slice is a call to that other process.
  const isWhole = start === undefined && end === undefined;
  const part = isWhole ? content : content.slice(start, end);
  return new Uint8Array(await part.arrayBuffer());
}

/** The unsigned number in `size` bytes at `at`, little-endian. Bytes past the end count as 0. */
export function uint(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let index = at + size - 1; index >= at; index--) value = value * 256 + (bytes[index] ?? 0);
  return value;
}

export function uintBigEndian(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let index = at; index < at + size; index++) value = value * 256 + (bytes[index] ?? 0);
  return value;
}

/** One character for each of `size` bytes at `at`, for comparing signatures and tags. */
export function tagAt(bytes: Uint8Array, at: number, size: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + size));
}

export function hasTag(bytes: Uint8Array, at: number, tag: string): boolean {
  for (let index = 0; index < tag.length; index++) {
    if (bytes[at + index] !== tag.charCodeAt(index)) return false;
  }
  return true;
}
