import type { Size } from '../../formats/image/image-size.js';
import { resizeImage, takePixels } from '../../formats/image/resize-image.js';
import { MAP_NAMES, type MapName } from '../../formats/material/manifest.js';
import { convertsColoursOnUpload, widestColourSpace } from '../../gpu/colour-space.js';
import type { TextureOptions, Textures } from '../../gpu/textures.js';
import { decodeMap, isColourManaged, isColourImage, MAIN_LAYER, type MapFile } from './map-files.js';
import { GREY, MAPS } from './maps.js';
import type { MaterialFiles } from './read-material.js';
import { MATERIAL_SHADER } from './shader.js';
import { shrinkMap } from './shrink-map.js';
import { Surface, type LoadedMaps, type SurfaceOptions } from './surface.js';
import { TextureBudget } from './texture-budget.js';

/**
 * Uploads each map as it is decoded, so that no task is long and few bitmaps exist at once. Each is shrunk to the size
 * at which it covers `area`.
 */
export async function loadSurface(
  files: MaterialFiles,
  options: SurfaceOptions,
  area: Size,
  textures: Textures,
): Promise<Surface> {
  const { config } = files;
  const { isLit } = options;
  const { signal } = textures;
  const colourSpace = isLit ? 'srgb' : widestColourSpace();
  const maps: LoadedMaps = { files, layers: [], aspect: 1, colourSpace };
  const budget = new TextureBudget();

  function textureOptions(map: MapName): TextureOptions {
    const { channels, pixelatedBy } = MAPS[map];
    const wrap = isLit ? 'repeat' : 'mirror';
    const isPixelated = pixelatedBy && config[pixelatedBy];
    if (!isColourImage(map, isLit)) return { channels, wrap, filter: isPixelated ? 'nearest' : 'linear' };
    // A photo is often shown far smaller than it is.
    return { channels, wrap, colourSpace, filter: isPixelated ? 'nearest' : 'mipmap' };
  }

  async function loadMap(found: MapFile, layer: number): Promise<WebGLTexture> {
    const { map, file } = found;
    const settings = textureOptions(map);
    const needsConversion = !convertsColoursOnUpload() && (await isColourManaged(found, isLit));
    const checkSize = (size: Size): void => budget.spend(map, layer, size, file);
    const original = await decodeMap(found, isLit, { signal, checkSize });
    if (layer === MAIN_LAYER && isColourImage(map, isLit)) maps.aspect = original.width / original.height;
    const size = textures.sizeFor([original.width, original.height], area);
    const bitmap = await shrinkMap(original, size, settings.filter);
    try {
      const image = needsConversion ? takePixels(await resizeImage(bitmap, size, { signal })) : bitmap;
      return await textures.upload(image, settings);
    } finally {
      bitmap.close();
    }
  }

  function defaultTexture(map: MapName, isGreyByDefault: boolean): Promise<WebGLTexture> {
    const isColour = map === 'base' || map === 'reflections';
    const texel = new ImageData(1, 1);
    texel.data.set(isGreyByDefault && isColour ? GREY : MAPS[map].ifAbsent);
    return textures.upload(texel, textureOptions(map));
  }

  const program = await textures.gpu.program(MATERIAL_SHADER);
  for (const [layer, layerFiles] of files.layers.entries()) {
    const found = await Promise.all(layerFiles.map((file) => file && loadMap(file, layer)));
    const isGreyByDefault = layer === MAIN_LAYER && config.TargetVersion === 0.1;
    if (!isGreyByDefault && !found.some(Boolean)) continue;
    maps.layers.push(
      await Promise.all(MAP_NAMES.map((map, index) => found[index] ?? defaultTexture(map, isGreyByDefault))),
    );
  }
  return new Surface(options, maps, textures, program);
}
