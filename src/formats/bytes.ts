import { BundleError } from './problems.js';

export async function bytesOf(blob: Blob, start?: number, end?: number): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.slice(start, end).arrayBuffer());
}

/** The unsigned number in `size` bytes at `at`, little-endian. Bytes past the end count as 0. */
export function uint(bytes: Uint8Array, at: number, size: number): number {
  return bytes.subarray(at, at + size).reduceRight((value, byte) => value * 256 + byte, 0);
}

export function uintBigEndian(bytes: Uint8Array, at: number, size: number): number {
  return bytes.subarray(at, at + size).reduce((value, byte) => value * 256 + byte, 0);
}

/** Servers answer for a missing file with a login, an error page or an app's shell, and call it a success. */
export async function isWebPage(blob: Blob): Promise<boolean> {
  return /^\s*<(!doctype|!--|\?xml|html|head|body|meta|title|script|div|h1|br|p)/i.test(
    await blob.slice(0, 512).text(),
  );
}

export function webPageError(file: string): BundleError {
  return new BundleError('html-page', file, 'got an HTML page in place of the file; check the address');
}
