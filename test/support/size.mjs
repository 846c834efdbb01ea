import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export const gzippedBytes = (path) => gzipSync(readFileSync(path), { level: 9 }).length;

/** A limit guards against regression, so it is set a little above the present size. */
export function assertWithin(bytes, limitBytes) {
  assert.ok(bytes <= limitBytes, `It has grown to ${bytes} bytes gzipped; its limit is ${limitBytes}.`);
}
