// Decodes one HEIC, which takes seconds. Nothing is freed, since the page then ends the worker.
import { FileProblem, readerUnavailable } from '../file-problem.js';
import { fitted, resized } from '../images/canvas.js';
import { convertToSrgb } from '../images/colour-profile.js';
import { webImageOf, type WebImage } from '../images/web-image.js';
import { loadLibheif, type Libheif } from './libheif.js';

export interface HeicDepth {
  readonly pixels: ImageData;
  /** For `uniform_Z`, the distances of black and of white, or 0 if the file omits them. Otherwise white is near. */
  readonly distances?: readonly [nearest: number, farthest: number];
}

interface HeicPixels {
  /** Upright, in the values of `colourProfile`. */
  readonly picture: ImageData;
  readonly colourProfile?: Uint8Array;
  readonly depth?: HeicDepth;
  /** An iPhone's portrait matte: white where the person is. */
  readonly matte?: ImageData;
}

export interface DecodedHeic extends Pick<HeicPixels, 'depth' | 'matte'> {
  readonly image: WebImage;
}

const MAX_MEGAPIXELS = 64;
// From heif.h.
const ERROR_BYTES = 12;
const COLOURSPACE_RGB = 1;
const CHROMA_RGBA = 11;
const CHANNEL_INTERLEAVED = 10;
const DEPTH_TYPE_UNIFORM_Z = 2;
/** Byte offsets in `heif_depth_representation_info`. */
const DEPTH_INFO = { hasNear: 1, hasFar: 2, near: 8, far: 16, type: 40 };

const MATTE_TYPE = 'urn:com:apple:photo:2018:aux:portraiteffectsmatte';
/** A portrait has about ten: depth, a gain map, and mattes for skin, hair and the like. */
const MAX_AUXILIARY_IMAGES = 32;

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

  read(bytes: Uint8Array): HeicPixels {
    const heif = this.#heif;
    const context = heif._heif_context_alloc();
    const data = heif._malloc(bytes.length);
    heif.HEAPU8.set(bytes, data);
    heif._heif_context_read_from_memory_without_copy(this.#error, context, data, bytes.length, 0);
    this.#checkedResult();
    heif._heif_context_get_primary_image_handle(this.#error, context, this.#result);
    const handle = this.#checkedResult();
    const pixels = heif._heif_image_handle_get_width(handle) * heif._heif_image_handle_get_height(handle);
    if (pixels > MAX_MEGAPIXELS * 1e6) throw new FileProblem(`larger than ${MAX_MEGAPIXELS} megapixels`);
    const depth = this.#depth(handle);
    const matte = depth && this.#matte(handle);
    return { picture: this.#decode(handle), colourProfile: this.#profile(handle), depth, matte };
  }

  #wordAt(address: number): number {
    return this.#heif.HEAPU32[address / 4]!;
  }

  #checkedResult(): number {
    const code = this.#wordAt(this.#error);
    if (code !== 0) throw new FileProblem('a damaged HEIC, or a kind that cannot be read (export it as JPEG)');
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
  #depth(pictureHandle: number): HeicDepth | undefined {
    const heif = this.#heif;
    if (heif._heif_image_handle_get_list_of_depth_image_IDs(pictureHandle, this.#result, 1) === 0) return undefined;
    const id = this.#wordAt(this.#result);
    heif._heif_image_handle_get_depth_image_handle(this.#error, pictureHandle, id, this.#result);
    return { pixels: this.#decode(this.#checkedResult()), distances: this.#distances(pictureHandle, id) };
  }

  #distances(pictureHandle: number, depthId: number): HeicDepth['distances'] {
    const heif = this.#heif;
    if (!heif._heif_image_handle_get_depth_image_representation_info(pictureHandle, depthId, this.#result)) return;
    const info = new DataView(heif.HEAPU8.buffer, this.#wordAt(this.#result));
    if (info.getUint32(DEPTH_INFO.type, true) !== DEPTH_TYPE_UNIFORM_Z) return undefined;
    if (!info.getUint8(DEPTH_INFO.hasNear) || !info.getUint8(DEPTH_INFO.hasFar)) return [0, 0];
    return [info.getFloat64(DEPTH_INFO.near, true), info.getFloat64(DEPTH_INFO.far, true)];
  }

  /** A matte only sharpens the depth, so a damaged one is passed over. */
  #matte(pictureHandle: number): ImageData | undefined {
    const heif = this.#heif;
    const ids = heif._malloc(4 * MAX_AUXILIARY_IMAGES);
    const count = heif._heif_image_handle_get_list_of_auxiliary_image_IDs(pictureHandle, 0, ids, MAX_AUXILIARY_IMAGES);
    for (let index = 0; index < count; index++) {
      try {
        const id = this.#wordAt(ids + 4 * index);
        heif._heif_image_handle_get_auxiliary_image_handle(this.#error, pictureHandle, id, this.#result);
        const handle = this.#checkedResult();
        heif._heif_image_handle_get_auxiliary_type(this.#error, handle, this.#result);
        if (this.#textAt(this.#checkedResult()) === MATTE_TYPE) return this.#decode(handle);
      } catch {
        continue;
      }
    }
    return undefined;
  }

  #textAt(address: number): string {
    const memory = this.#heif.HEAPU8;
    return new TextDecoder().decode(memory.subarray(address, memory.indexOf(0, address)));
  }
}

export async function decodeHeic(file: Blob): Promise<DecodedHeic> {
  const heif = await loadLibheif().catch(readerUnavailable);
  const { picture, colourProfile, depth, matte } = new HeicReader(heif).read(new Uint8Array(await file.arrayBuffer()));
  const bitmap = await createImageBitmap(picture);
  const context = resized(bitmap, fitted(bitmap));
  bitmap.close();
  await convertToSrgb(context, colourProfile);
  return { image: await webImageOf(context.canvas, picture), depth, matte };
}
