// From an original photo to the two files that visitors are sent.
import type { Media } from '@wordpress/block-editor';
import { __, sprintf } from '@wordpress/i18n';
import { upload } from '../../editor/upload.js';
import type * as Preparer from '../../prepare-photo.js';
import type { PhotoAttributes } from './markup.js';

export type ImportedPhoto = Pick<
  PhotoAttributes,
  'id' | 'url' | 'alt' | 'aspectRatio' | 'depthId' | 'depthUrl' | 'near'
>;

/** Adds a web-sized picture to the Media Library, and its depth map if it has one. The original is not uploaded. */
export async function importFile(original: Blob, alt = ''): Promise<ImportedPhoto> {
  const { prepare }: typeof Preparer = await import(/* @vite-ignore */ xlStackUrls.photoPreparer);
  const { picture, depth, aspectRatio } = await prepare(original);
  // The original's name would reveal its URL.
  const name = `3d-photo-${Date.now().toString(36)}`;
  const title = __('3D photo', 'xl-stack');
  const { id, url } = await upload(fileOf(picture, name), { title, alt_text: alt });
  const map = depth && (await upload(fileOf(depth, `${name}-depth`), { title: __('Depth map', 'xl-stack') }));
  return { id, url, alt, aspectRatio, depthId: map?.id, depthUrl: map?.url, near: 'white' };
}

/** WordPress keeps a large upload beside its scaled copy, and only that original still holds the depth. */
export async function importMedia({ url, originalImageURL = url, alt }: Media): Promise<ImportedPhoto> {
  const response = await fetch(originalImageURL).catch(() => undefined);
  if (!response?.ok) {
    // translators: %s is a URL.
    const message = __('The original could not be read from %s. Upload it to this block instead.', 'xl-stack');
    throw new Error(sprintf(message, originalImageURL));
  }
  return importFile(await response.blob(), alt);
}

function fileOf(blob: Blob, name: string): File {
  const extension = blob.type.replace('image/', '');
  return new File([blob], `${name}.${extension}`, { type: blob.type });
}
