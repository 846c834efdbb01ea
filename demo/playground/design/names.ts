// The names of designs, of pictures, and of the files of an export.
import { hasPhoto, picturesOf, type Design, type Picture } from './design.js';

export const EMBED_NAME = 'parallax-embed.html';

export const UNTITLED = 'Untitled';
export const LONGEST_TITLE = 80;

export const EXTENSIONS: Record<string, string> = {
  'image/png': 'png',
  'image/jpeg': 'jpg',
  'image/webp': 'webp',
  'image/gif': 'gif',
  'image/svg+xml': 'svg',
};
const IMAGE_EXTENSION = /\.(a?png|jpe?g|jfif|webp|gif|svg|avif|hei[cf]|bmp|ico|tiff?|jxl)$/i;
/** Unzip tools, servers and file systems disagree about everything outside ASCII. */
const NOT_IN_FILE_NAMES = /[/\\:*?"<>|]|[^ -~]+/g;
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
function fileNameOf({ name, blob }: Picture, position: number): string {
  if (!blob) return name;
  const unaccented = stemOf(name).normalize('NFKD').replace(/\p{M}/gu, '');
  const stem = unaccented
    .replace(NOT_IN_FILE_NAMES, '-')
    .slice(0, LONGEST_STEM)
    .replace(/^[-. ]+|[-. ]+$/g, '');
  return `${stem || `image-${position + 1}`}.${EXTENSIONS[blob.type]}`;
}

/** What each picture is called in `images/`. */
export function fileNamesOf(design: Design): Map<Picture, string> {
  const pictures = picturesOf(design);
  // The demo's art and missing files keep their names, so the others go round them.
  const names = new Map(pictures.filter(({ blob }) => !blob).map((picture) => [picture, picture.name]));
  pictures.forEach((picture, position) => {
    if (!names.has(picture)) names.set(picture, unusedName(fileNameOf(picture, position), names.values()));
  });
  return names;
}

/** "Hills", or "Hills 2" if that is taken. */
export function unusedTitle(wanted: string, taken: readonly string[]): string {
  const stem = [...wanted].slice(0, LONGEST_TITLE).join('').trim() || UNTITLED;
  let title = stem;
  for (let copy = 2; taken.includes(title); copy++) title = `${stem} ${copy}`;
  return title;
}
