// Where a picture's bytes come from.
import type { Picture } from './design.js';

const MOST_MEGABYTES = 25;
const PLACEHOLDER = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="150" viewBox="0 0 240 150">
    <g fill="none" stroke="#b3aad3" stroke-width="2" stroke-linejoin="round" opacity=".6">
      <rect x="2" y="2" width="236" height="146" rx="12" stroke-dasharray="7 6"/>
      <path d="M88 96l22-30 16 20 10-12 16 22z"/><circle cx="142" cy="58" r="6"/>
    </g>
  </svg>`,
)}`;

export interface ReadImage {
  readonly blob: Blob;
  readonly widthPx: number;
}

// Never revoked, since Undo can bring a picture back.
const urls = new WeakMap<Blob, string>();

export function urlOf({ source, name, blob }: Picture): string {
  if (source === 'art') return `art/${name}`;
  if (!blob) return PLACEHOLDER;
  if (!urls.has(blob)) urls.set(blob, URL.createObjectURL(blob));
  return urls.get(blob) as string;
}

export async function blobOf(picture: Picture): Promise<Blob> {
  if (picture.blob) return picture.blob;
  const response = await fetch(urlOf(picture));
  if (!response.ok) throw new Error(`${picture.name} gave status ${response.status}`);
  return response.blob();
}

async function decode(blob: Blob): Promise<ReadImage | undefined> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  try {
    await image.decode();
    return { blob, widthPx: image.naturalWidth };
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Judges a file by its contents, whatever it is called. A problem follows the file's name and a colon. */
export async function readImage(file: File): Promise<ReadImage | { readonly problem: string }> {
  if (file.size > MOST_MEGABYTES * 1e6) return { problem: `larger than ${MOST_MEGABYTES} MB` };
  // A copy, so that the picture outlives the file being moved or saved again.
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return { problem: 'unreadable' };
  if (bytes.byteLength === 0) return { problem: 'empty' };
  // Browsers tell every other format by its first bytes, but SVG only by its type.
  const bitmapType = /^image\/(?!svg)[\w.+-]+$/.test(file.type) ? file.type : 'image/png';
  const image =
    (await decode(new Blob([bytes], { type: bitmapType }))) ??
    (await decode(new Blob([bytes], { type: 'image/svg+xml' })));
  return image ?? { problem: 'damaged, or not an image that this browser reads (try PNG, JPEG, WebP or SVG)' };
}
