// Paints the sample materials into demo/public/materials: `node demo/materials/art/run.mjs [name…]`.
// Their posters are photographed from the built library, so run `npm run build` first.
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { posterOf } from './poster.mjs';
import { inStudio } from './studio.mjs';

const SAMPLES = ['brushed-metal', 'carbon-fibre', 'holographic-foil', 'glitter', 'relief', 'dunes'];
/** A fixed date, so that the same maps give the same zip. */
const MODIFIED = new Date(2026, 0, 1);

const save = (file, bytes) => writeFileSync(new URL(`../../public/materials/${file}`, import.meta.url), bytes);
const chosen = process.argv.slice(2);

await inStudio(async ({ page, encode }) => {
  for (const name of chosen.length > 0 ? chosen : SAMPLES) {
    const { maps, config, isPhoto } = (await import(`./${name}.mjs`)).default;
    const files = { 'config.json': strToU8(`${JSON.stringify({ TargetVersion: '1.0', ...config }, null, 2)}\n`) };
    for (const [mapName, map] of Object.entries(maps)) {
      files[`${mapName}.webp`] = await encode(map);
      // For the example that needs no zip.
      if (isPhoto) save(`${name}-${mapName}.webp`, files[`${mapName}.webp`]);
    }
    const zip = zipSync(files, { mtime: MODIFIED });
    save(`${name}.zip`, zip);
    save(`${name}.webp`, await posterOf(page, zip, { isPhoto }));
    console.log(`${name}.zip: ${Math.round(zip.length / 1000)} kB`);
  }
});
