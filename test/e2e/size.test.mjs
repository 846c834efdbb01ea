// A ceiling against accidents, such as a dependency that is bundled by mistake.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';

it('keeps xl-stack.js within 24 kB gzipped', () => {
  const bytes = gzipSync(readFileSync('dist/cdn/xl-stack.js'), { level: 9 }).length;
  assert.ok(bytes <= 24_000, `it is ${bytes} bytes`);
});
