// Makes an SVG safe to publish. Cleaning a clean one changes nothing.
import type { Losses } from '../artwork/losses.js';
import { bytesOf, textAt, type Bytes } from '../images/bytes.js';
import { LONGEST_SIDE_PX } from '../images/canvas.js';
import { dataUrl } from '../../site/data-url.js';
import { checkHeaderSize } from '../images/limits.js';
import { pngChunks, pngOf } from '../images/png.js';
import { readBitmap } from '../images/read-bitmap.js';
import type { Task } from '../state/tasks.js';
import { blobOfSvg, parseSvg } from './parse.js';
import { checkDrawnCount } from './references.js';
import { sanitize } from './sanitize.js';

const SUBJECT = 'a picture in it';
/** A lighter PNG keeps its exact pixels. */
const MAX_LOSSLESS_BYTES = 100_000;
const PNG_PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'gAMA', 'cHRM', 'sRGB', 'iCCP', 'IDAT', 'IEND'];
/** How many SVGs may lie inside each other. */
const MAX_NESTING = 4;

/** The same pixels with no metadata, if the picture is fit for the web already. */
async function withoutEncoding(file: Blob, bytes: Bytes): Promise<Blob | undefined> {
  const size = await checkHeaderSize(file, SUBJECT);
  if (!size || Math.max(size.width, size.height) > LONGEST_SIDE_PX) return undefined;
  if (textAt(bytes, 1, 3) === 'PNG' && bytes.length <= MAX_LOSSLESS_BYTES) {
    const chunks = pngChunks(bytes);
    const isAnimated = chunks.some(({ type }) => type === 'acTL');
    return isAnimated ? undefined : pngOf(chunks.filter(({ type }) => PNG_PIXEL_CHUNKS.includes(type)));
  }
  const isBareWebp = textAt(bytes, 8, 4) === 'WEBP' && !/EXIF|XMP /.test(new TextDecoder('latin1').decode(bytes));
  return isBareWebp ? new Blob([bytes], { type: 'image/webp' }) : undefined;
}

/** A photo that was placed in a drawing brings its own metadata. Undefined if it cannot be drawn. */
async function cleanPicture(
  href: Attr,
  losses: Losses,
  task: Task | undefined,
  nesting: number,
): Promise<Blob | undefined> {
  const file = await (await fetch(href.value).catch(() => undefined))?.blob();
  if (!file) return undefined;
  const bytes = await bytesOf(file);
  if (file.type.startsWith('image/svg')) {
    const root = nesting < MAX_NESTING ? await parseSvg(bytes).catch(() => undefined) : undefined;
    if (root) await cleanSvg(root, losses, task, nesting + 1);
    return root && blobOfSvg(root);
  }
  const unchanged = await withoutEncoding(file, bytes);
  if (unchanged) return unchanged;
  const bitmap = await readBitmap(file, SUBJECT, task);
  const element = href.ownerElement!;
  // It may have been scaled down, and has to keep its size in the drawing.
  if (bitmap && element.localName === 'image' && !element.hasAttribute('width') && !element.hasAttribute('height')) {
    element.setAttribute('width', String(bitmap.size.width));
    element.setAttribute('height', String(bitmap.size.height));
  }
  return bitmap?.image.blob;
}

export async function cleanSvg(root: SVGSVGElement, losses: Losses, task?: Task, nesting = 1): Promise<void> {
  sanitize(root, losses);
  checkDrawnCount(root);
  const attributes = [...root.querySelectorAll('image, feImage')].flatMap((image) => [...image.attributes]);
  for (const href of attributes.filter(({ localName, value }) => localName === 'href' && /^data:/i.test(value))) {
    const picture = await cleanPicture(href, losses, task, nesting);
    if (picture) href.value = await dataUrl(picture);
    else {
      href.ownerElement!.removeAttributeNode(href);
      losses.add('a damaged picture');
    }
  }
}
