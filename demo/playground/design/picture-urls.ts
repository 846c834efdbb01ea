// Where a picture's bytes come from.
import type { Picture } from './design.js';

const PLACEHOLDER = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="150" viewBox="0 0 240 150">
    <g fill="none" stroke="#b3aad3" stroke-width="2" stroke-linejoin="round" opacity=".6">
      <rect x="2" y="2" width="236" height="146" rx="12" stroke-dasharray="7 6"/>
      <path d="M88 96l22-30 16 20 10-12 16 22z"/><circle cx="142" cy="58" r="6"/>
    </g>
  </svg>`,
)}`;

// Never revoked, since Undo can bring a picture back.
const urls = new WeakMap<Blob, string>();
const artByName = new Map<string, Blob>();

export function urlOf({ source, name, blob }: Picture): string {
  if (source === 'art') return `art/${name}`;
  if (!blob) return PLACEHOLDER;
  const url = urls.get(blob) ?? URL.createObjectURL(blob);
  urls.set(blob, url);
  return url;
}

export async function blobOf(picture: Picture): Promise<Blob> {
  const known = picture.blob ?? artByName.get(picture.name);
  if (known) return known;
  const response = await fetch(urlOf(picture));
  if (!response.ok) throw new Error(`${picture.name} gave status ${response.status}`);
  const blob = await response.blob();
  artByName.set(picture.name, blob);
  return blob;
}
