// `node demo/art/generate.mjs` redraws the pictures of the stack and scroll demos.
import { writeFileSync } from 'node:fs';
import depths from './dive-depths.mjs';
import surface from './dive-surface.mjs';
import landscapes from './landscapes.mjs';
import objects from './objects.mjs';

const FOLDERS = { art: { ...landscapes, ...objects }, 'art/dive': { ...surface, ...depths } };

for (const [folder, pictures] of Object.entries(FOLDERS)) {
  for (const [name, picture] of Object.entries(pictures)) {
    writeFileSync(new URL(`../public/${folder}/${name}.svg`, import.meta.url), picture);
  }
}
