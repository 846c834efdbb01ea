import type { Size } from '../formats/image/image-size.js';
import { fitWithin } from '../formats/image/resize-image.js';
import { BundleError } from '../formats/problems.js';
import { nextTask } from '../formats/short-tasks.js';
import type { Gpu } from './context.js';

const TEXELS_PER_TASK = 2 ** 19;
const MAX_ROWS_PER_TASK = 256;
/** No canvas is larger. */
const MAX_TEXTURE_PX = 4096;
/** Shrinking below this, or by less than this fraction, would save too little to be worth the loss of detail. */
const MIN_TEXTURE_PX = 128;
const MIN_REDUCTION = 0.15;
/** Textures still suit an element that needs between these multiples of their size. */
const MIN_NEEDED = 0.4;
const MAX_NEEDED = 1.2;

export interface TextureOptions {
  channels: 'red' | 'rg' | 'rgba';
  /** `mipmap` is `linear` that also averages an image shown far smaller than it is. */
  filter: 'nearest' | 'linear' | 'mipmap';
  /** What lies beyond the edges. */
  wrap: 'repeat' | 'mirror';
  /** What an image's colours are converted to; sRGB unless given. */
  colourSpace?: PredefinedColorSpace;
  /** Multiplies the colours of an ImageData by its alpha. */
  premultiplies?: boolean;
}

/** The textures of one load, which are freed together. */
export class Textures {
  readonly gpu: Gpu;
  /** Tells when the load is no longer wanted. */
  readonly signal: AbortSignal;
  readonly #textures = new Set<WebGLTexture>();
  readonly #maxPx: number;
  readonly #sizes: { original: Size; kept: Size }[] = [];
  #isFreed = false;

  constructor(gpu: Gpu, signal: AbortSignal) {
    this.gpu = gpu;
    this.signal = signal;
    this.#maxPx = Math.min(gpu.maxTextureSize, MAX_TEXTURE_PX);
  }

  get isFreed(): boolean {
    return this.#isFreed;
  }

  /** The size at which to keep an image that must cover `area`, within the device's limit. */
  sizeFor(original: Size, area: Size): Size {
    const kept = this.#sizeToCover(original, area);
    this.#sizes.push({ original, kept });
    return kept;
  }

  /** Whether the sizes that `sizeFor` gave will do for another area. */
  suit(area: Size): boolean {
    return this.#sizes.every(({ original, kept }) => {
      const needed = Math.max(...this.#sizeToCover(original, area)) / Math.max(...kept);
      return needed >= MIN_NEEDED && needed <= MAX_NEEDED;
    });
  }

  /** Fills a texture strip by strip: a large image in one go would block the main thread for several frames. */
  async upload(image: ImageBitmap | ImageData, options: TextureOptions): Promise<WebGLTexture> {
    this.#throwIfUnwanted();
    const { gl } = this.gpu;
    const { width, height } = image;
    const formats = { red: [gl.R8, gl.RED], rg: [gl.RG8, gl.RG], rgba: [gl.RGBA, gl.RGBA] } as const;
    const [storage, format] = formats[options.channels];
    const texture = gl.createTexture();
    this.#textures.add(texture);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, storage, width, height, 0, format, gl.UNSIGNED_BYTE, null);

    const rowsPerTask = Math.min(Math.ceil(TEXELS_PER_TASK / width), MAX_ROWS_PER_TASK);
    for (let top = 0; top < height; top += rowsPerTask) {
      if (top > 0) await nextTask();
      // Once the texture is freed it cannot be bound, and the strip would land in another.
      this.#throwIfUnwanted();
      const rows = Math.min(rowsPerTask, height - top);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.unpackColorSpace = options.colourSpace ?? 'srgb';
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, options.premultiplies ?? false);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, top);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, width, rows, format, gl.UNSIGNED_BYTE, image);
    }
    this.#setSampling(options);
    return texture;
  }

  free(): void {
    if (this.#isFreed) return;
    this.#isFreed = true;
    for (const texture of this.#textures) this.gpu.gl.deleteTexture(texture);
    this.#textures.clear();
    this.gpu.shrink();
  }

  #sizeToCover(original: Size, area: Size): Size {
    const longerPx = Math.max(...original);
    const neededPx = Math.max(longerPx * Math.max(area[0] / original[0], area[1] / original[1]), MIN_TEXTURE_PX);
    return fitWithin(original, Math.min(neededPx < (1 - MIN_REDUCTION) * longerPx ? neededPx : longerPx, this.#maxPx));
  }

  #throwIfUnwanted(): void {
    if (this.signal.aborted || this.#isFreed) throw new BundleError('aborted', 'textures', 'no longer wanted');
  }

  /** Of the texture that is bound. */
  #setSampling({ filter, wrap }: TextureOptions): void {
    const { gl } = this.gpu;
    const magnified = filter === 'nearest' ? gl.NEAREST : gl.LINEAR;
    const minified = filter === 'mipmap' ? gl.LINEAR_MIPMAP_LINEAR : magnified;
    const beyondEdges = wrap === 'mirror' ? gl.MIRRORED_REPEAT : gl.REPEAT;
    if (filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, magnified);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minified);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, beyondEdges);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, beyondEdges);
  }
}
