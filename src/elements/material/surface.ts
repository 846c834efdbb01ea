import { Bundle } from '../../formats/bundle.js';
import type { Size } from '../../formats/image-size.js';
import { checkLimit } from '../../formats/limits.js';
import { parseMaterialConfig, type MaterialConfig } from '../../formats/material-config.js';
import { EXPECTED_FILES, filesOf, MAP_NAMES, type MapName } from '../../formats/material-manifest.js';
import { withoutColourChunks } from '../../formats/png-colour.js';
import { sharedGpu } from '../../loading/gpu.js';
import type { Drawable } from '../../loading/pose-canvas.js';
import type { Uniforms } from '../../loading/program.js';
import { Textures, type TextureOptions } from '../../loading/textures.js';
import { GREY, MAPS } from './maps.js';
import { MATERIAL_SHADER } from './shader.js';

const CONFIG_FILE = 'config.json';
const MAIN_LAYER = 0;
const ANY_NAME = /^/;
const BYTES_PER_TEXEL = { red: 1, rgba: 4 };
const TEXTURE_UNITS = Object.fromEntries(MAP_NAMES.map((map, unit) => [MAPS[map].sampler, unit]));

/** The settings that change what is read. */
export interface SurfaceOptions {
  maxLayers: number;
  /** Unlit, the surface is a photo: it keeps its shape, and does not repeat. */
  isLit: boolean;
}

/** A material's maps, as textures. */
export class Surface implements Drawable {
  /** Undefined without WebGL2. Then only `still` is loaded. */
  readonly gpu = sharedGpu();
  readonly maxLayers: number;
  readonly isLit: boolean;
  config: MaterialConfig = parseMaterialConfig('', () => {});
  /** The main layer's base, kept only while there is no Gpu. */
  still: ImageBitmap | undefined;
  hasRelief = false;
  /** Width over height of what the maps stretch across: a square, or a photo's own shape. */
  aspect = 1;
  readonly #signal: AbortSignal;
  readonly #textures: Textures | undefined;
  /** For each layer, a texture for each of MAP_NAMES. */
  readonly #layers: WebGLTexture[][] = [];
  #textureBytes = 0;

  constructor({ maxLayers, isLit }: SurfaceOptions, signal: AbortSignal) {
    this.maxLayers = maxLayers;
    this.isLit = isLit;
    this.#signal = signal;
    this.#textures = this.gpu && new Textures(this.gpu, signal);
  }

  async load(bundle: Bundle): Promise<void> {
    const text = (await bundle.text(CONFIG_FILE)) ?? '';
    this.config = parseMaterialConfig(text, (problem, line) => bundle.warn(CONFIG_FILE, problem, line));
    if (!this.#textures) {
      this.still = await this.#decode(bundle, 'base', MAIN_LAYER);
      return;
    }
    for (let layer = MAIN_LAYER; layer <= this.maxLayers; layer++) await this.#loadLayer(bundle, layer, this.#textures);
    if (this.#textureBytes === 0) throw bundle.missing(EXPECTED_FILES);
  }

  draw(target: CanvasRenderingContext2D, uniforms: Uniforms): void {
    this.gpu?.program(MATERIAL_SHADER).use({ ...TEXTURE_UNITS, ...uniforms });
    this.gpu?.draw(target, this.#layers);
  }

  free(): void {
    this.#textures?.free();
    this.still?.close();
  }

  /** Uploads each map as it is decoded, so that no task is long and few bitmaps exist at once. */
  async #loadLayer(bundle: Bundle, layer: number, textures: Textures): Promise<void> {
    const loadMap = async (map: MapName): Promise<WebGLTexture | undefined> => {
      const image = await this.#decode(bundle, map, layer);
      return image && textures.upload(image, this.#textureOptions(map)).finally(() => image.close());
    };
    const found = await Promise.all(MAP_NAMES.map(loadMap));
    const isGreyByDefault = layer === MAIN_LAYER && this.config.TargetVersion === 0.1;
    if (!isGreyByDefault && !found.some(Boolean)) return;

    const standIn = (map: MapName): Promise<WebGLTexture> => {
      const isColour = map === 'base' || map === 'reflections';
      const texel = new ImageData(1, 1);
      texel.data.set(isGreyByDefault && isColour ? GREY : MAPS[map].ifAbsent);
      return textures.upload(texel, this.#textureOptions(map));
    };
    this.#layers.push(await Promise.all(MAP_NAMES.map((map, index) => found[index] ?? standIn(map))));
  }

  async #decode(bundle: Bundle, map: MapName, layer: number): Promise<ImageBitmap | undefined> {
    for (const file of filesOf(map, layer, bundle.paths)) {
      const blob = await bundle.blob(file);
      if (!blob) continue;
      const untaggedPng = await withoutColourChunks(blob);
      // Maps are numbers, not colours. An untagged PNG has nothing to convert, and `none` costs Chromium a long copy.
      const raw = { colorSpaceConversion: untaggedPng ? 'default' : 'none', premultiplyAlpha: 'none' } as const;
      // A bundle of this one file, so that the edited image still passes the loader's checks.
      const edited = new File(untaggedPng ?? [blob], file);
      const single = await Bundle.open([edited], { marker: ANY_NAME, signal: this.#signal });
      const image = (await single.image(file, raw, (size) => this.#reserve(map, size, file)))!;
      if (map === 'base' && layer === MAIN_LAYER && !this.isLit) this.aspect = image.width / image.height;
      if (map === 'depth' || map === 'height') this.hasRelief = true;
      return image;
    }
    return undefined;
  }

  /** A few kilobytes of blank images can stand for gigabytes of textures. */
  #reserve(map: MapName, size: Size, file: string): void {
    const [width, height] = size;
    this.#textureBytes += width * height * BYTES_PER_TEXEL[MAPS[map].channels];
    checkLimit('unpacked', this.#textureBytes, file);
    this.#textures?.checkSize(size, file);
  }

  #textureOptions(map: MapName): TextureOptions {
    const { channels, pixelatedBy } = MAPS[map];
    const wrap = this.isLit ? 'repeat' : 'mirror';
    if (pixelatedBy && this.config[pixelatedBy]) return { channels, wrap, filter: 'nearest' };
    // A photo is often shown far smaller than it is.
    const isPhoto = map === 'base' && !this.isLit;
    return { channels, wrap, filter: isPhoto ? 'mipmap' : 'linear' };
  }
}
