import { Bundle } from '../../formats/bundle.js';
import { bytesOf } from '../../formats/bytes.js';
import { checkLimit } from '../../formats/limits.js';
import { parseMaterialConfig, type MaterialConfig } from '../../formats/material-config.js';
import { EXPECTED_FILES, filesOf, MAP_NAMES, type MapName } from '../../formats/material-manifest.js';
import { withoutColourChunks } from '../../formats/png-colour.js';
import { BundleError } from '../../formats/problems.js';
import { sharedGpu, type Layer } from './gpu.js';

const CONFIG_FILE = 'config.json';
const ROWS_PER_TASK = 256;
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
  readonly #signal: AbortSignal;
  readonly #textures: WebGLTexture[] = [];
  #textureBytes = 0;

  constructor(maxLayers: number, isPhoto: boolean, signal: AbortSignal) {
    this.#signal = signal;
    this.maxLayers = maxLayers;
    this.isPhoto = isPhoto;
  }

  /** Uploads each map as it is decoded, so that no task is long and few bitmaps exist at once. */
  async load(bundle: Bundle): Promise<void> {
    const text = (await bundle.text(CONFIG_FILE)) ?? '';
    this.config = parseMaterialConfig(text, (problem, line) => bundle.warn(CONFIG_FILE, problem, line));

    for (let layer = 0; layer <= this.maxLayers; layer++) {
      const found = await Promise.all(MAP_NAMES.map((map) => this.#loadMap(bundle, map, layer)));
      if (!this.gpu) return;
      const isGrey = !layer && this.config.TargetVersion === 0.1;
      const standIn = (map: MapName, index: number): Promise<WebGLTexture> => {
        const texel = new ImageData(1, 1);
        texel.data.set(isGrey && index < 2 ? GREY : (ABSENT[map] ?? []));
        return this.#upload(texel, map);
      };
      if (isGrey || found.some(Boolean)) {
        this.layers.push(await Promise.all(MAP_NAMES.map((map, index) => found[index] ?? standIn(map, index))));
      }
    }
    if (!this.#textureBytes) throw bundle.missing(EXPECTED_FILES);
  }

  free(): void {
    for (const texture of this.#textures.splice(0)) this.gpu!.gl.deleteTexture(texture);
    this.gpu?.resize(1, 1);
    this.base?.close();
  }

  async #loadMap(bundle: Bundle, map: MapName, layer: number): Promise<WebGLTexture | void> {
    const gl = this.gpu?.gl;
    for (const file of gl || map === 'base' ? filesOf(map, layer, bundle.paths) : []) {
      const blob = await bundle.blob(file);
      if (!blob) continue;
      const png = await withoutColourChunks(blob);
      // Maps are numbers, not colours. An untagged PNG has nothing to convert, and `none` costs Chromium a long copy.
      const raw = { colorSpaceConversion: png ? 'default' : 'none', premultiplyAlpha: 'none' } as const;
      // A bundle of this one file, so that the edited image still passes the loader's checks.
      const edited = await Bundle.open([new File(png ?? [blob], file)], { marker: /^/, signal: this.#signal });
      const image = (await edited.image(file, raw, ([width, height]) => {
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
      return this.#upload(image, map).finally(() => image.close());
    }
  }

  /** Fills a texture strip by strip: a large map in one go would hold up the page for several frames. */
  async #upload(image: ImageBitmap | ImageData, map: MapName): Promise<WebGLTexture> {
    this.#signal.throwIfAborted();
    const { gl } = this.gpu!;
    const { width, height } = image;
    const target = gl.TEXTURE_2D;
    const format = isScalar(map) ? gl.RED : gl.RGBA;
    const texture = gl.createTexture();
    this.#textures.push(texture);
    gl.bindTexture(target, texture);
    gl.texImage2D(target, 0, isScalar(map) ? gl.R8 : format, width, height, 0, format, gl.UNSIGNED_BYTE, null);
    for (let top = 0; top < height; top += ROWS_PER_TASK) {
      // Reading a blob ends the task and, unlike a timer, is not slowed down in a hidden tab.
      if (top) await bytesOf(new Blob([map]));
      // Once the texture is freed it cannot be bound, and the strip would land in another.
      this.#signal.throwIfAborted();
      gl.bindTexture(target, texture);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, top);
      gl.texSubImage2D(
        target,
        0,
        0,
        top,
        width,
        Math.min(ROWS_PER_TASK, height - top),
        format,
        gl.UNSIGNED_BYTE,
        image,
      );
    }

    const key = `Pixelated_${map}`.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) as 'PixelatedBase';
    const filter = this.config[key] ? gl.NEAREST : gl.LINEAR;
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, filter);
    // A photo does not repeat, and is often shown far smaller than it is.
    if (this.isPhoto) {
      gl.texParameteri(target, gl.TEXTURE_WRAP_S, gl.MIRRORED_REPEAT);
      gl.texParameteri(target, gl.TEXTURE_WRAP_T, gl.MIRRORED_REPEAT);
      if (map === 'base' && !this.config[key]) {
        gl.generateMipmap(target);
        gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
      }
    }
    return texture;
  }
}

/** Shininess, brush intensity, depth and height have one channel. */
function isScalar(map: MapName): boolean {
  return /^[sdh]|_/.test(map);
}
