import type { Size } from '../../formats/image/image-size.js';
import type { GpuError } from '../../gpu/gpu-error.js';
import { decodeMap, MAIN_LAYER } from './map-files.js';
import type { MaterialFiles } from './read-material.js';

/** The main base image, which stands in for a material that the GPU cannot draw. */
export class FallbackImage {
  readonly size: Size;
  /** Undefined if the browser simply has no WebGL2. */
  readonly failure: GpuError | undefined;
  readonly #image: ImageBitmap;

  constructor(image: ImageBitmap, isLit: boolean, failure: GpuError | undefined) {
    // A lit material's maps stretch over a square.
    this.size = [isLit ? image.height : image.width, image.height];
    this.failure = failure;
    this.#image = image;
  }

  draw(target: CanvasRenderingContext2D): void {
    target.clearRect(0, 0, ...this.size);
    target.drawImage(this.#image, 0, 0, ...this.size);
  }

  free(): void {
    this.#image.close();
  }
}

export async function loadFallbackImage(
  { layers }: MaterialFiles,
  isLit: boolean,
  signal: AbortSignal,
  failure: GpuError | undefined,
): Promise<FallbackImage | undefined> {
  const base = layers[MAIN_LAYER]?.find((file) => file?.map === 'base');
  return base && new FallbackImage(await decodeMap(base, isLit, { signal }), isLit, failure);
}
