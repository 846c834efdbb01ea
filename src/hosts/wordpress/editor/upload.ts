import apiFetch from '@wordpress/api-fetch';
import type { Media } from '@wordpress/block-editor';
import { __, sprintf } from '@wordpress/i18n';

type Attachment = Pick<Media, 'id' | 'media_details'> & { source_url: string };

/** Adds a picture to the Media Library. */
export async function upload(file: File, fields: { title?: string; alt_text?: string } = {}): Promise<Media> {
  if (!file.type.startsWith('image/')) {
    // translators: %s is a file's name.
    throw new Error(sprintf(__('%s is not a picture.', 'xl-stack'), file.name));
  }
  const body = new FormData();
  body.append('file', file);
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  const {
    id,
    source_url: url,
    media_details,
  } = await apiFetch<Attachment>({ path: '/wp/v2/media', method: 'POST', body });
  return { id, url, alt: fields.alt_text, media_details };
}

/** Uploads in the order of the files' names, which is how layers and slides are numbered. */
export async function uploadAll(files: File[]): Promise<Media[]> {
  const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const uploaded = [];
  for (const file of sorted) uploaded.push(await upload(file));
  return uploaded;
}
