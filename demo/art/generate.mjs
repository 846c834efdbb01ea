// `node demo/art/generate.mjs` redraws the stack demo's pictures.
import { writeFileSync } from 'node:fs';
import landscapes from './landscapes.mjs';
import objects from './objects.mjs';

for (const [name, picture] of Object.entries({ ...landscapes, ...objects })) {
  writeFileSync(new URL(`../public/art/${name}.svg`, import.meta.url), picture);
}
