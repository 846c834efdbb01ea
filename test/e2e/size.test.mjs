// Guards against growth that nobody meant, such as a dependency that is bundled by mistake.
import { it } from 'node:test';
import { assertWithin, gzippedBytes } from '../support/size.mjs';

it('keeps xl-stack.js within 32 kB gzipped', () => assertWithin(gzippedBytes('dist/cdn/xl-stack.js'), 32_000));

it('keeps xl-scroll.js within 7 kB gzipped', () => assertWithin(gzippedBytes('dist/cdn/xl-scroll.js'), 7_000));
