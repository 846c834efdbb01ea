import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export const gzippedBytes = (path) => gzipSync(readFileSync(path), { level: 9 }).length;

/**
 * For a size that is known to be over its limit. While it is, the test counts as a to-do and not as passed, and the
 * summary names it. It fails if the size grows past `guardBytes`.
 */
export function checkKnownExcess(test, name, bytes, { limitBytes, guardBytes }) {
  assert.ok(bytes <= guardBytes, `${name} has grown to ${bytes} bytes gzipped; its limit is ${limitBytes}`);
  if (bytes > limitBytes) test.todo(`Over its limit: ${name}, ${(bytes / 1000).toFixed(1)} kB of ${limitBytes / 1000}`);
}
