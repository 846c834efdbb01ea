import type { Size } from '../formats/image-size.js';
import { BundleError } from '../formats/problems.js';
import type { Gpu } from './gpu.js';
import { nextTask } from './next-task.js';

const ROWS_PER_TASK = 256;

export interface TextureOptions {
  channels: 'red' | 'rgba';
  /** `mipmap` is `linear` that also averages an image shown far smaller than it is. */
  filter: 'nearest' | 'linear' | 'mipmap';
  /** What lies beyond the edges. */
  wrap: 'repeat' | 'mirror';
}

/** The textures of one load, which are freed together. */
export class Textures {
  readonly gpu: Gpu;
  readonly #signal: AbortSignal;
  readonly #textures: WebGLTexture[] = [];

  /** Aborting `signal` stops the uploads. */
  constructor(gpu: Gpu, signal: AbortSignal) {
    this.gpu = gpu;
    this.#signal = signal;
  }

  /** Throws if the device cannot hold an image of this size. */
  checkSize(size: Size, file: string): void {
    const { gl } = this.gpu;
    const mostPx: number | null = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    if (mostPx && Math.max(...size) > mostPx) {
      throw new BundleError('limit-image', file, `over this device's limit of ${mostPx} px a side`);
    }
  }

  /** Fills a texture strip by strip: a large image in one go would hold up the page for several frames. */
  async upload(image: ImageBitmap | ImageData, options: TextureOptions): Promise<WebGLTexture> {
    this.#signal.throwIfAborted();
    const { gl } = this.gpu;
    const { width, height } = image;
    const format = options.channels === 'red' ? gl.RED : gl.RGBA;
    const storage = options.channels === 'red' ? gl.R8 : gl.RGBA;
    const texture = gl.createTexture();
    this.#textures.push(texture);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, storage, width, height, 0, format, gl.UNSIGNED_BYTE, null);

    for (let top = 0; top < height; top += ROWS_PER_TASK) {
      if (top > 0) await nextTask();
      // Once the texture is freed it cannot be bound, and the strip would land in another.
      this.#signal.throwIfAborted();
      const rows = Math.min(ROWS_PER_TASK, height - top);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, top);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, width, rows, format, gl.UNSIGNED_BYTE, image);
    }
    setSampling(gl, options);
    return texture;
  }

  free(): void {
    for (const texture of this.#textures.splice(0)) this.gpu.gl.deleteTexture(texture);
    this.gpu.shrink();
  }
}

function setSampling(gl: WebGL2RenderingContext, { filter, wrap }: TextureOptions): void {
  const magnified = filter === 'nearest' ? gl.NEAREST : gl.LINEAR;
  const minified = filter === 'mipmap' ? gl.LINEAR_MIPMAP_LINEAR : magnified;
  const beyondEdges = wrap === 'mirror' ? gl.MIRRORED_REPEAT : gl.REPEAT;
  if (filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, magnified);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minified);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, beyondEdges);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, beyondEdges);
}
