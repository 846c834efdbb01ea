import type { Bundle } from '../../formats/bundle/bundle.js';
import { parseMaterialConfig, type MaterialConfig } from '../../formats/material/config.js';
import { EXPECTED_FILES, MAP_NAMES } from '../../formats/material/manifest.js';
import { findMap, MAIN_LAYER, type MapFile } from './map-files.js';
import { checkLayersFit } from './texture-budget.js';

const CONFIG_FILE = 'config.json';

/** A material's files, still compressed. They are kept, so that textures can be rebuilt without the network. */
export interface MaterialFiles {
  config: MaterialConfig;
  /** For each layer up to `max-layers`, the file of each of MAP_NAMES, if there is one. */
  layers: (MapFile | undefined)[][];
  hasDepth: boolean;
}

export async function readMaterial(bundle: Bundle, maxLayers: number): Promise<MaterialFiles> {
  const text = (await bundle.text(CONFIG_FILE)) ?? '';
  const config = parseMaterialConfig(text, (problem, line) => bundle.warn(CONFIG_FILE, problem, line));
  await checkLayersFit(bundle, maxLayers);
  const layers: MaterialFiles['layers'] = [];
  for (let layer = MAIN_LAYER; layer <= maxLayers; layer++) {
    layers.push(await Promise.all(MAP_NAMES.map((map) => findMap(bundle, map, layer))));
  }
  const maps = layers.flat().flatMap((file) => file?.map ?? []);
  if (maps.length === 0) throw bundle.missing(EXPECTED_FILES);
  return { config, layers, hasDepth: maps.includes('depth') || maps.includes('height') };
}
