// Decodes one HEIC, which takes seconds. Nothing is freed, since the page then ends the worker.
import { loadLibheif, type Libheif } from './libheif.js';

export interface HeicPixels {
  /** Upright, in the values of `colourProfile`. */
  readonly picture: ImageData;
  readonly colourProfile?: Uint8Array;
  /** White is near. */
  readonly depth?: ImageData;
}

export type HeicAnswer = HeicPixels | 'unavailable' | 'too large' | 'damaged';

const MOST_PIXELS = 64e6;
// From heif.h.
const ERROR_BYTES = 12;
const COLOURSPACE_RGB = 1;
const CHROMA_RGBA = 11;
const CHANNEL_INTERLEAVED = 10;
const DEPTH_TYPE_AT = 40;
const DEPTH_TYPE_DISTANCE = 2;

class HeicReader {
  readonly #heif: Libheif;
  /** Where a call writes its error, and where its result. */
  readonly #error: number;
  readonly #result: number;

  constructor(heif: Libheif) {
    this.#heif = heif;
    this.#error = heif._malloc(ERROR_BYTES);
    this.#result = heif._malloc(4);
  }

  read(bytes: Uint8Array): HeicAnswer {
    const heif = this.#heif;
    const context = heif._heif_context_alloc();
    const data = heif._malloc(bytes.length);
    heif.HEAPU8.set(bytes, data);
    heif._heif_context_read_from_memory_without_copy(this.#error, context, data, bytes.length, 0);
    this.#checkedResult();
    heif._heif_context_get_primary_image_handle(this.#error, context, this.#result);
    const handle = this.#checkedResult();
    const pixels = heif._heif_image_handle_get_width(handle) * heif._heif_image_handle_get_height(handle);
    if (pixels > MOST_PIXELS) return 'too large';
    return { picture: this.#decode(handle), colourProfile: this.#profile(handle), depth: this.#depth(handle) };
  }

  #wordAt(address: number): number {
    return this.#heif.HEAPU32[address / 4]!;
  }

  #checkedResult(): number {
    const code = this.#wordAt(this.#error);
    if (code !== 0) throw new Error(`libheif gave error ${code}`);
    return this.#wordAt(this.#result);
  }

  #decode(handle: number): ImageData {
    const heif = this.#heif;
    heif._heif_decode_image(this.#error, handle, this.#result, COLOURSPACE_RGB, CHROMA_RGBA, 0);
    const image = this.#checkedResult();
    const width = heif._heif_image_get_width(image, CHANNEL_INTERLEAVED);
    const height = heif._heif_image_get_height(image, CHANNEL_INTERLEAVED);
    const plane = heif._heif_image_get_plane_readonly(image, CHANNEL_INTERLEAVED, this.#result);
    const stride = this.#wordAt(this.#result);
    const pixels = new ImageData(width, height);
    for (let y = 0; y < height; y++) {
      const row = plane + y * stride;
      pixels.data.set(heif.HEAPU8.subarray(row, row + 4 * width), 4 * width * y);
    }
    return pixels;
  }

  #profile(handle: number): Uint8Array | undefined {
    const heif = this.#heif;
    const size = heif._heif_image_handle_get_raw_color_profile_size(handle);
    if (size === 0) return undefined;
    const data = heif._malloc(size);
    heif._heif_image_handle_get_raw_color_profile(this.#error, handle, data);
    return heif.HEAPU8.slice(data, data + size);
  }

  /** libheif lists depth apart from gain maps and mattes. */
  #depth(pictureHandle: number): ImageData | undefined {
    const heif = this.#heif;
    if (heif._heif_image_handle_get_list_of_depth_image_IDs(pictureHandle, this.#result, 1) === 0) return undefined;
    const id = this.#wordAt(this.#result);
    heif._heif_image_handle_get_depth_image_handle(this.#error, pictureHandle, id, this.#result);
    const depth = this.#decode(this.#checkedResult());

    const hasInfo = heif._heif_image_handle_get_depth_image_representation_info(pictureHandle, id, this.#result);
    const isBlackNear = hasInfo && this.#wordAt(this.#wordAt(this.#result) + DEPTH_TYPE_AT) === DEPTH_TYPE_DISTANCE;
    const { data } = depth;
    if (isBlackNear) for (let red = 0; red < data.length; red += 4) data.fill(255 - data[red]!, red, red + 3);
    return depth;
  }
}

async function answerFor(file: Blob): Promise<HeicAnswer> {
  const heif = await loadLibheif().catch(() => undefined);
  if (!heif) return 'unavailable';
  try {
    return new HeicReader(heif).read(new Uint8Array(await file.arrayBuffer()));
  } catch {
    return 'damaged';
  }
}

addEventListener('message', async ({ data }: MessageEvent<Blob>) => {
  const answer = await answerFor(data);
  postMessage(answer, { transfer: typeof answer === 'string' ? [] : [answer.picture.data.buffer] });
});
