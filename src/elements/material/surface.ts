import { Bundle } from '../../formats/bundle.js';
import { checkLimit } from '../../formats/limits.js';
import { parseMaterialConfig, type MaterialConfig } from '../../formats/material-config.js';
import { EXPECTED_FILES, filesOf, MAP_NAMES, type MapName } from '../../formats/material-manifest.js';
import { withoutColourChunks } from '../../formats/png-colour.js';
import { BundleError } from '../../formats/problems.js';
import { sharedGpu, type Layer } from './gpu.js';

const CONFIG_FILE = 'config.json';
/** Maps are numbers, not colours. */
const RAW_BYTES: ImageBitmapOptions = { colorSpaceConversion: 'none', premultiplyAlpha: 'none' };
const GREY = [128, 128, 128];
/** The texel that stands in for an absent map, where it is not black. */
const ABSENT: Partial<Record<MapName, number[]>> = { normal: [128, 128, 255], brush: GREY, brush_intensity: [255] };

/** A material's maps, as textures. */
export class Surface {
  /** Undefined without WebGL2. Then only `base` is loaded. */
  readonly gpu = sharedGpu();
  readonly layers: Layer[] = [];
  declare readonly maxLayers: number;
  declare readonly isPhoto: boolean;
  declare config: MaterialConfig;
  /** The main layer's base, kept only while there is no Gpu. */
  declare base?: ImageBitmap;
  declare hasRelief?: boolean;
  /** Width over height of what the maps stretch across: a square, or a photo's own shape. */
  aspect = 1;
  readonly #textures: WebGLTexture[] = [];
  #textureBytes = 0;

  constructor(maxLayers: number, isPhoto: boolean) {
    this.maxLayers = maxLayers;
    this.isPhoto = isPhoto;
  }

  /** Uploads each map as it is decoded, so that no task is long and few bitmaps exist at once. */
  async load(bundle: Bundle, signal: AbortSignal): Promise<void> {
    const text = (await bundle.text(CONFIG_FILE)) ?? '';
    this.config = parseMaterialConfig(text, (problem, line) => bundle.warn(CONFIG_FILE, problem, line));

    for (let layer = 0; layer <= this.maxLayers; layer++) {
      const found = await Promise.all(MAP_NAMES.map((map) => this.#loadMap(bundle, signal, map, layer)));
      signal.throwIfAborted();
      if (!this.gpu) return;
      const isGrey = !layer && this.config.TargetVersion === 0.1;
      const standIn = (map: MapName, index: number): WebGLTexture => {
        const texel = new ImageData(1, 1);
        texel.data.set(isGrey && index < 2 ? GREY : (ABSENT[map] ?? []));
        return this.#upload(texel, map);
      };
      if (isGrey || found.some(Boolean)) {
        this.layers.push(MAP_NAMES.map((map, index) => found[index] ?? standIn(map, index)));
      }
    }
    if (!this.#textureBytes) throw bundle.missing(EXPECTED_FILES);
  }

  free(): void {
    for (const texture of this.#textures.splice(0)) this.gpu!.gl.deleteTexture(texture);
    this.gpu?.resize(1, 1);
    this.base?.close();
  }

  async #loadMap(bundle: Bundle, signal: AbortSignal, map: MapName, layer: number): Promise<WebGLTexture | void> {
    const gl = this.gpu?.gl;
    for (const file of gl || map === 'base' ? filesOf(map, layer, bundle.paths) : []) {
      const blob = await bundle.blob(file);
      if (!blob) continue;
      // A bundle of this one file, so that the edited image still passes the loader's checks.
      const edited = await Bundle.open([new File(await withoutColourChunks(blob), file)], { marker: /^/, signal });
      const image = (await edited.image(file, RAW_BYTES, ([width, height]) => {
        // A few kilobytes of blank images can stand for gigabytes of textures.
        checkLimit('unpacked', (this.#textureBytes += width * height * (isScalar(map) ? 1 : 4)), file);
        const most = gl?.getParameter(gl.MAX_TEXTURE_SIZE);
        if (most && Math.max(width, height) > most) {
          throw new BundleError('limit-image', file, `over this device's limit of ${most} px a side`);
        }
      }))!;
      if (map === 'base' && !layer && this.isPhoto) this.aspect = image.width / image.height;
      if (map === 'depth' || map === 'height') this.hasRelief = true;
      if (!gl) return void (this.base = image);
      const texture = signal.aborted ? undefined : this.#upload(image, map);
      image.close();
      return texture;
    }
  }

  #upload(image: ImageBitmap | ImageData, map: MapName): WebGLTexture {
    const key = `Pixelated_${map}`.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) as 'PixelatedBase';
    const texture = this.gpu!.upload(image, isScalar(map), this.config[key], this.isPhoto);
    this.#textures.push(texture);
    return texture;
  }
}

/** Shininess, brush intensity, depth and height have one channel. */
function isScalar(map: MapName): boolean {
  return /^[sdh]|_/.test(map);
}
