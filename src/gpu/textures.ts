import type { Size } from '../formats/image/image-size.js';
import { BundleError } from '../formats/problems.js';
import { nextTask } from '../formats/short-tasks.js';
import { GpuError, lostContextError } from './gpu-error.js';
import { sharedGpu, type Gpu, type Pass } from './context.js';

const TEXELS_PER_TASK = 2 ** 19;
const MAX_ROWS_PER_TASK = 256;

export interface TextureOptions {
  channels: 'red' | 'rgba';
  /** `mipmap` is `linear` that also averages an image shown far smaller than it is. */
  filter: 'nearest' | 'linear' | 'mipmap';
  /** What lies beyond the edges. */
  wrap: 'repeat' | 'mirror';
  /** What an image's colours are converted to; sRGB unless given. */
  colourSpace?: PredefinedColorSpace;
}

/** The textures of one load, which are freed together. */
export class Textures {
  readonly gpu: Gpu;
  /** Tells when the load is no longer wanted. */
  readonly signal: AbortSignal;
  readonly #textures = new Set<WebGLTexture>();
  #isFreed = false;

  constructor(gpu: Gpu, signal: AbortSignal) {
    this.gpu = gpu;
    this.signal = signal;
  }

  /** Throws if the device cannot hold an image of this size. */
  checkSize(size: Size, file: string): void {
    const maxPx = this.gpu.maxTextureSize;
    if (Math.max(...size) > maxPx) {
      throw new BundleError('limit-image', file, `over this device's limit of ${maxPx} px a side`);
    }
  }

  /** Fills a texture strip by strip: a large image in one go would block the main thread for several frames. */
  async upload(image: ImageBitmap | ImageData, options: TextureOptions): Promise<WebGLTexture> {
    const { gl } = this.gpu;
    const { width, height } = image;
    const texture = this.#create([width, height], options);
    const format = options.channels === 'red' ? gl.RED : gl.RGBA;
    const rowsPerTask = Math.min(Math.ceil(TEXELS_PER_TASK / width), MAX_ROWS_PER_TASK);
    for (let top = 0; top < height; top += rowsPerTask) {
      if (top > 0) await nextTask();
      // Once the texture is freed it cannot be bound, and the strip would land in another.
      this.#throwIfUnwanted();
      const rows = Math.min(rowsPerTask, height - top);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.unpackColorSpace = options.colourSpace ?? 'srgb';
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, top);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, width, rows, format, gl.UNSIGNED_BYTE, image);
    }
    this.#setSampling(texture, options);
    return texture;
  }

  /** Makes a texture from one pass of the program in use. */
  render(size: Size, pass: Pass, options: TextureOptions): WebGLTexture {
    const texture = this.#create(size, options);
    this.gpu.drawToTexture(texture, size, pass);
    this.#setSampling(texture, options);
    return texture;
  }

  /** Frees one intermediate texture. */
  drop(texture: WebGLTexture): void {
    this.#textures.delete(texture);
    this.gpu.gl.deleteTexture(texture);
  }

  free(): void {
    this.#isFreed = true;
    for (const texture of this.#textures) this.drop(texture);
    this.gpu.shrink();
  }

  #throwIfUnwanted(): void {
    if (this.signal.aborted || this.#isFreed) throw new BundleError('aborted', 'textures', 'no longer wanted');
  }

  #create([width, height]: Size, { channels }: TextureOptions): WebGLTexture {
    this.#throwIfUnwanted();
    const { gl } = this.gpu;
    const [storage, format] = channels === 'red' ? [gl.R8, gl.RED] : [gl.RGBA, gl.RGBA];
    const texture = gl.createTexture();
    this.#textures.add(texture);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, storage, width, height, 0, format, gl.UNSIGNED_BYTE, null);
    return texture;
  }

  #setSampling(texture: WebGLTexture, { filter, wrap }: TextureOptions): void {
    const { gl } = this.gpu;
    const magnified = filter === 'nearest' ? gl.NEAREST : gl.LINEAR;
    const minified = filter === 'mipmap' ? gl.LINEAR_MIPMAP_LINEAR : magnified;
    const beyondEdges = wrap === 'mirror' ? gl.MIRRORED_REPEAT : gl.REPEAT;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    if (filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, magnified);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minified);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, beyondEdges);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, beyondEdges);
  }
}

/**
 * Has `build` make what it needs on the page's Gpu, and frees it all if that fails. If the GPU is at fault it gets a
 * second try, on a new context if need be, before a GpuError is thrown. Without WebGL2 the result is undefined.
 */
export async function buildOnGpu<Result>(
  signal: AbortSignal,
  build: (textures: Textures) => Promise<Result>,
): Promise<Result | undefined> {
  const tryOn = async (gpu: Gpu): Promise<Result> => {
    if (gpu.isLost) throw lostContextError();
    const textures = new Textures(gpu, signal);
    try {
      return await gpu.checked(() => build(textures));
    } catch (error) {
      textures.free();
      throw error;
    }
  };

  const gpu = sharedGpu();
  if (!gpu) return undefined;
  try {
    return await tryOn(gpu);
  } catch (error) {
    const next = error instanceof GpuError && !signal.aborted && sharedGpu();
    if (!next) throw error;
    return tryOn(next);
  }
}
