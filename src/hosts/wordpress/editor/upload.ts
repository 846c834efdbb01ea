import apiFetch from '@wordpress/api-fetch';
import type { Media } from '@wordpress/block-editor';
import { __, sprintf } from '@wordpress/i18n';
import { plainText } from './labels.js';

export type Attachment = Pick<Media, 'media_details'> & {
  id: number;
  source_url: string;
  meta?: { xl_stack_depth_map?: number };
};

export const MEDIA_PATH = '/wp/v2/media';
export const HEIC_NAME = /\.hei[cf]$/i;

/** Adds a picture to the Media Library. A failure's message names the file. */
export async function upload(file: File, fields: { title?: string; alt_text?: string } = {}): Promise<Media> {
  if (!file.type.startsWith('image/') && !HEIC_NAME.test(file.name)) {
    // translators: %s is a file's name.
    throw new Error(sprintf(__('%s is not a picture.', 'xl-stack'), file.name));
  }
  const body = new FormData();
  body.append('file', file);
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  const attachment = await apiFetch<Attachment>({ path: MEDIA_PATH, method: 'POST', body }).catch((error: Error) => {
    // translators: 1: a file's name. 2: the server's reason.
    throw new Error(sprintf(__('%1$s was not uploaded: %2$s', 'xl-stack'), file.name, plainText(error.message)));
  });
  const { id, source_url: url, media_details } = attachment;
  // A server that cannot convert a HEIC may store it as it is.
  if (HEIC_NAME.test(url)) {
    await deleteUpload(id);
    // translators: %s is a file's name.
    const message = __('%s is a HEIC file, which most browsers cannot show. Export it as a JPEG.', 'xl-stack');
    throw new Error(sprintf(message, file.name));
  }
  return { id, url, alt: fields.alt_text, media_details };
}

/** Removes a file that was just uploaded and cannot be used. If that fails, it merely stays in the Media Library. */
export async function deleteUpload(id: Media['id']): Promise<void> {
  await apiFetch({ path: `${MEDIA_PATH}/${id}?force=true`, method: 'DELETE' }).catch(() => {});
}

/**
 * Uploads in the order of the files' names, which is how layers and slides are numbered. The pictures that arrived are
 * used even if others failed, and the promise then rejects with a message that names each of those.
 */
export async function uploadAll(files: File[], use: (pictures: Media[]) => void): Promise<void> {
  const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const pictures: Media[] = [];
  const failures: string[] = [];
  for (const file of sorted) {
    await upload(file).then(
      (picture) => pictures.push(picture),
      ({ message }: Error) => failures.push(message),
    );
  }
  if (pictures.length > 0) use(pictures);
  if (failures.length > 0) throw new Error(failures.join(' '));
}
