// The names of pictures in the list of layers, and of the files of an export.
import { hasPhoto, picturesOf, type Design, type Picture } from './design.js';

export const EMBED_NAME = 'parallax-embed.html';

const EXTENSIONS: Record<string, string> = {
  'image/png': 'png',
  'image/jpeg': 'jpg',
  'image/webp': 'webp',
  'image/gif': 'gif',
  'image/svg+xml': 'svg',
};
const IMAGE_EXTENSION = /\.(a?png|jpe?g|jfif|webp|gif|svg|avif|hei[cf]|bmp|ico|tiff?|jxl)$/i;
const NOT_IN_FILE_NAMES = /[/\\:*?"<>|]/g;
const LONGEST_STEM = 60;

export function scriptNameOf(design: Design): string {
  return hasPhoto(design) ? 'xl-all.js' : 'xl-stack.js';
}

export function stemOf(name: string): string {
  return name.replace(IMAGE_EXTENSION, '');
}

/** Exports keep all pictures in one folder, where names must differ by more than their case. */
export function unusedName(wanted: string, others: Iterable<string>): string {
  const taken = new Set([...others].map((name) => name.toLowerCase()));
  const stem = stemOf(wanted);
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}${wanted.slice(stem.length)}`;
  return name;
}

/** A server goes by the extension, and a layer of a PSD can have a name that no file can. */
function fileNameOf({ name, blob }: Picture): string {
  if (!blob) return name;
  const stem = [...stemOf(name).replace(NOT_IN_FILE_NAMES, '-')].slice(0, LONGEST_STEM).join('');
  return `${stem.replace(/^[. ]+/, '') || 'image'}.${EXTENSIONS[blob.type]}`;
}

/** What each picture is called in `images/`. */
export function fileNamesOf(design: Design): Map<Picture, string> {
  const names = new Map<Picture, string>();
  for (const picture of picturesOf(design)) {
    const wanted = fileNameOf(picture);
    names.set(picture, picture.blob ? unusedName(wanted, names.values()) : wanted);
  }
  return names;
}
