// From an original photo to the two files that visitors are sent.
import apiFetch from '@wordpress/api-fetch';
import type { Media } from '@wordpress/block-editor';
import { __, sprintf } from '@wordpress/i18n';
import { fileNameOf } from '../../editor/labels.js';
import { deleteUpload, HEIC_NAME, MEDIA_PATH, upload, type Attachment } from '../../editor/upload.js';
import type * as Preparer from '../../prepare-photo.js';
import type { PhotoAttributes } from './markup.js';

export type DepthMapAttributes = Pick<PhotoAttributes, 'depthId' | 'depthUrl'>;
export type ImportedPhoto = DepthMapAttributes & Pick<PhotoAttributes, 'id' | 'url' | 'alt' | 'aspectRatio' | 'near'>;

/** The start of the name of a picture that the block made. Its map has the same name, with "-depth". */
const MADE_BY_BLOCK = /^3d-photo-[\da-z]+(?=(?:-\d+)?\.)/;

/** A HEIC file starts with an `ftyp` box that lists one of these brands. An AVIF file does not. */
const HEIC_SIGNATURE = /^.{4}ftyp.*he(?:ic|ix|vc|vx)/s;

function loadPreparer(): Promise<typeof Preparer> {
  return import(/* @vite-ignore */ xlStackUrls.photoPreparer);
}

/** The original's name would reveal its URL. */
function newName(): string {
  return `3d-photo-${Date.now().toString(36)}`;
}

/** Adds a web-sized picture to the Media Library, and its depth map if it has one. The original is not uploaded. */
export async function importFile(original: File, alt = ''): Promise<ImportedPhoto> {
  if (HEIC_SIGNATURE.test(await original.slice(0, 40).text())) throw heicError(original.name);
  const { picture, depth, aspectRatio } = await (await loadPreparer()).prepare(original);
  const name = newName();
  const { id, url } = await upload(fileOf(picture, name), { title: __('3D photo', 'xl-stack'), alt_text: alt });
  try {
    const map = depth && (await uploadMap(depth, name, id));
    return { id, url, alt, aspectRatio, depthId: map?.depthId, depthUrl: map?.depthUrl, near: 'white' };
  } catch (error) {
    // Another try would otherwise add the picture a second time.
    await deleteUpload(id);
    throw error;
  }
}

/** WordPress keeps a large upload beside its scaled copy, and only that original still holds the depth. */
export async function importMedia(media: Media): Promise<ImportedPhoto> {
  const { id, url, originalImageURL = url, alt = '', width = 1, height = 1 } = media;
  const name = fileNameOf(url).match(MADE_BY_BLOCK)?.[0];
  if (name) {
    const map = await findMap(id, name);
    return { id, url, alt, aspectRatio: width / height, depthId: map?.id, depthUrl: map?.source_url, near: 'white' };
  }
  // The JPEG that a server makes of a HEIC has no depth, but is a picture to start from.
  const source = HEIC_NAME.test(originalImageURL) ? url : originalImageURL;
  const response = await fetch(source).catch(() => undefined);
  if (!response?.ok) {
    // translators: %s is a URL.
    const message = __('The original could not be read from %s. Upload it to this block instead.', 'xl-stack');
    throw new Error(sprintf(message, source));
  }
  return importFile(new File([await response.blob()], fileNameOf(source)), alt);
}

/** The map is re-encoded like a photo, since the file that was chosen may be one. */
export async function importMap(file: File, pictureId: Media['id']): Promise<DepthMapAttributes> {
  return uploadMap(await (await loadPreparer()).prepareMap(file), newName(), pictureId);
}

/** Lets the picture find its map when it is chosen again. A user who may not edit the picture goes without. */
export async function rememberMap(pictureId: Media['id'], depthId: Media['id']): Promise<void> {
  const data = { meta: { xl_stack_depth_map: depthId } };
  await apiFetch({ path: `${MEDIA_PATH}/${pictureId}`, method: 'POST', data }).catch(() => {});
}

async function uploadMap(map: Blob, name: string, pictureId: Media['id']): Promise<DepthMapAttributes> {
  const { id, url } = await upload(fileOf(map, `${name}-depth`), { title: __('Depth map', 'xl-stack') });
  await rememberMap(pictureId, id);
  return { depthId: id, depthUrl: url };
}

/** Releases up to 0.2.0 did not record a picture's map, so those are found by name. */
async function findMap(pictureId: Media['id'], name: string): Promise<Attachment | undefined> {
  const { meta } = await apiFetch<Attachment>({ path: `${MEDIA_PATH}/${pictureId}` });
  const query = meta?.xl_stack_depth_map ? `include=${meta.xl_stack_depth_map}` : `search=${name}-depth`;
  const [map] = await apiFetch<Attachment[]>({ path: `${MEDIA_PATH}?${query}` });
  return map;
}

function heicError(name: string): Error {
  // translators: %s is a file's name. The words in quotes are a button in the playground, which is in English.
  const message = __(
    '%s is a HEIC file, which this block cannot read. Drop it on the XL Stack playground, choose “Download 3D JPEG”, and upload that file here.',
    'xl-stack',
  );
  return new Error(sprintf(message, name));
}

function fileOf(blob: Blob, name: string): File {
  const extension = blob.type.replace('image/', '');
  return new File([blob], `${name}.${extension}`, { type: blob.type });
}
