// A ceiling against accidents, such as a dependency that is bundled by mistake.
import { it } from 'node:test';
import { checkKnownExcess, gzippedBytes } from '../support/size.mjs';

it('keeps xl-stack.js within 24 kB gzipped', (test) => {
  const bytes = gzippedBytes('dist/cdn/xl-stack.js');
  checkKnownExcess(test, 'xl-stack.js', bytes, { limitBytes: 24_000, guardBytes: 30_000 });
});
