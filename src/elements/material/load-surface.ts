import type { Bundle } from '../../formats/bundle/bundle.js';
import type { Size } from '../../formats/image/image-size.js';
import { parseMaterialConfig, type MaterialConfig } from '../../formats/material/config.js';
import { EXPECTED_FILES, MAP_NAMES, type MapName } from '../../formats/material/manifest.js';
import { widestColourSpace } from '../../gpu/colour-space.js';
import type { TextureOptions, Textures } from '../../gpu/textures.js';
import { decodeMap, findMap, isColourImage, MAIN_LAYER } from './map-files.js';
import { GREY, MAPS } from './maps.js';
import { MATERIAL_SHADER } from './shader.js';
import { Surface, type LoadedMaps, type SurfaceOptions } from './surface.js';
import { checkLayersFit, TextureBudget } from './texture-budget.js';

const CONFIG_FILE = 'config.json';

export async function readConfig(bundle: Bundle): Promise<MaterialConfig> {
  const text = (await bundle.text(CONFIG_FILE)) ?? '';
  return parseMaterialConfig(text, (problem, line) => bundle.warn(CONFIG_FILE, problem, line));
}

/** Uploads each map as it is decoded, so that no task is long and few bitmaps exist at once. */
export async function loadSurface(
  bundle: Bundle,
  config: MaterialConfig,
  options: SurfaceOptions,
  textures: Textures,
): Promise<Surface> {
  const { maxLayers, isLit } = options;
  const colourSpace = isLit ? 'srgb' : widestColourSpace();
  const maps: LoadedMaps = { config, layers: [], hasDepth: false, aspect: 1, colourSpace };
  const budget = new TextureBudget();
  let hasAnyMap = false;

  function textureOptions(map: MapName): TextureOptions {
    const { channels, pixelatedBy } = MAPS[map];
    const wrap = isLit ? 'repeat' : 'mirror';
    const isPixelated = pixelatedBy && config[pixelatedBy];
    if (!isColourImage(map, isLit)) return { channels, wrap, filter: isPixelated ? 'nearest' : 'linear' };
    // A photo is often shown far smaller than it is.
    return { channels, wrap, colourSpace, filter: isPixelated ? 'nearest' : 'mipmap' };
  }

  async function loadMap(map: MapName, layer: number): Promise<WebGLTexture | undefined> {
    const found = await findMap(bundle, map, layer);
    if (!found) return undefined;
    const checkSize = (size: Size): void => {
      budget.spend(map, layer, size, found.file);
      textures.checkSize(size, found.file);
    };
    const image = await decodeMap(found, isLit, { signal: textures.signal, checkSize });
    hasAnyMap = true;
    if (layer === MAIN_LAYER && isColourImage(map, isLit)) maps.aspect = image.width / image.height;
    if (map === 'depth' || map === 'height') maps.hasDepth = true;
    return textures.upload(image, textureOptions(map)).finally(() => image.close());
  }

  function defaultTexture(map: MapName, isGreyByDefault: boolean): Promise<WebGLTexture> {
    const isColour = map === 'base' || map === 'reflections';
    const texel = new ImageData(1, 1);
    texel.data.set(isGreyByDefault && isColour ? GREY : MAPS[map].ifAbsent);
    return textures.upload(texel, textureOptions(map));
  }

  await checkLayersFit(bundle, maxLayers);
  const program = await textures.gpu.program(MATERIAL_SHADER);
  for (let layer = MAIN_LAYER; layer <= maxLayers; layer++) {
    const found = await Promise.all(MAP_NAMES.map((map) => loadMap(map, layer)));
    const isGreyByDefault = layer === MAIN_LAYER && config.TargetVersion === 0.1;
    if (!isGreyByDefault && !found.some(Boolean)) continue;
    maps.layers.push(
      await Promise.all(MAP_NAMES.map((map, index) => found[index] ?? defaultTexture(map, isGreyByDefault))),
    );
  }
  if (!hasAnyMap) throw bundle.missing(EXPECTED_FILES);
  return new Surface(options, maps, textures, program);
}
