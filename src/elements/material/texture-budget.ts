import type { Bundle } from '../../formats/bundle/bundle.js';
import type { Size } from '../../formats/image/image-size.js';
import { checkLimit } from '../../formats/limits.js';
import { filesOf, MAP_NAMES, type MapName } from '../../formats/material/manifest.js';
import { MAIN_LAYER } from './map-files.js';
import { MAPS } from './maps.js';

const BYTES_PER_TEXEL = { red: 1, rg: 2, rgba: 4 };

/** Adds up a material's textures, layer by layer. A few kilobytes of blank images can stand for gigabytes of them. */
export class TextureBudget {
  #bytes = 0;

  /** Throws if this map takes the total over the limit. */
  spend(map: MapName, layer: number, [width, height]: Size, file: string): void {
    this.#bytes += width * height * BYTES_PER_TEXEL[MAPS[map].channels];
    const advice = layer > MAIN_LAYER ? `set max-layers="${layer - 1}", or use smaller maps` : 'use smaller maps';
    checkLimit('unpacked', this.#bytes, file, { advice });
  }
}

/**
 * Refuses a material of too many layers from its files' headers, before seconds go on the layers that do fit. A folder
 * on a server is skipped, since each guess at a name would cost a request.
 */
export async function checkLayersFit(bundle: Bundle, maxLayers: number): Promise<void> {
  const { paths } = bundle;
  if (!paths) return;
  const found: { map: MapName; layer: number; file: string }[] = [];
  for (let layer = MAIN_LAYER; layer <= maxLayers; layer++) {
    for (const map of MAP_NAMES) {
      const [file] = filesOf(map, layer, paths);
      if (file) found.push({ map, layer, file });
    }
  }
  if (found.every(({ layer }) => layer === MAIN_LAYER)) return;

  const budget = new TextureBudget();
  for (const { map, layer, file } of found) {
    const size = await bundle.imageSize(file);
    if (size) budget.spend(map, layer, size, file);
  }
}
