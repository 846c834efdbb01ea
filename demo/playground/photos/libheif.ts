// libheif is under the LGPL, so its two files are served unchanged and apart from ours, where anyone can replace them.
import scriptUrl from 'libheif-js/libheif-wasm/libheif.js?url';
import wasmUrl from 'libheif-js/libheif-wasm/libheif.wasm?url';

/** The calls of heif.h that are used here. One that returns an error takes the address to write it to first. */
export interface Libheif {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  _malloc(bytes: number): number;
  _heif_context_alloc(): number;
  _heif_context_read_from_memory_without_copy(
    error: number,
    context: number,
    data: number,
    size: number,
    options: 0,
  ): void;
  _heif_context_get_primary_image_handle(error: number, context: number, handleOut: number): void;
  _heif_image_handle_get_width(handle: number): number;
  _heif_image_handle_get_height(handle: number): number;
  _heif_image_handle_get_raw_color_profile_size(handle: number): number;
  _heif_image_handle_get_raw_color_profile(error: number, handle: number, data: number): void;
  _heif_image_handle_get_list_of_depth_image_IDs(handle: number, idsOut: number, most: number): number;
  _heif_image_handle_get_depth_image_handle(error: number, handle: number, id: number, handleOut: number): void;
  _heif_image_handle_get_depth_image_representation_info(handle: number, id: number, infoOut: number): number;
  _heif_image_handle_get_list_of_auxiliary_image_IDs(handle: number, filter: 0, idsOut: number, most: number): number;
  _heif_image_handle_get_auxiliary_image_handle(error: number, handle: number, id: number, handleOut: number): void;
  _heif_image_handle_get_auxiliary_type(error: number, handle: number, textOut: number): void;
  _heif_decode_image(error: number, handle: number, imageOut: number, space: number, chroma: number, options: 0): void;
  _heif_image_get_width(image: number, channel: number): number;
  _heif_image_get_height(image: number, channel: number): number;
  _heif_image_get_plane_readonly(image: number, channel: number, strideOut: number): number;
}

async function download(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}`);
  return response.blob();
}

export async function loadLibheif(): Promise<Libheif> {
  const [script, wasm] = await Promise.all([download(scriptUrl), download(wasmUrl)]);
  // It is a classic script, which a module worker can load only as a module.
  const moduleUrl = URL.createObjectURL(new Blob([script, '\nexport default libheif;'], { type: 'text/javascript' }));
  const { default: start } = await import(/* @vite-ignore */ moduleUrl);
  return start({ wasmBinary: await wasm.arrayBuffer() });
}
