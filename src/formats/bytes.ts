export type Bytes = Uint8Array<ArrayBuffer>;

export async function bytesOf(blob: Blob, start?: number, end?: number): Promise<Bytes> {
  return new Uint8Array(await blob.slice(start, end).arrayBuffer());
}

/** The unsigned number in `size` bytes at `at`, little-endian. Bytes past the end count as 0. */
export function uint(bytes: Uint8Array, at: number, size: number): number {
  return bytes.subarray(at, at + size).reduceRight((value, byte) => value * 256 + byte, 0);
}

export function uintBigEndian(bytes: Uint8Array, at: number, size: number): number {
  return bytes.subarray(at, at + size).reduce((value, byte) => value * 256 + byte, 0);
}

/** One character for each of `size` bytes at `at`, for comparing signatures and tags. */
export function tagAt(bytes: Uint8Array, at: number, size: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + size));
}
