import { textAt, type Bytes } from './bytes.js';
import { fitted, resized } from './canvas.js';
import { decode } from './decode.js';
import { dataUrl, encodeForWeb } from './encode.js';

/** What draws a picture. Editors keep authors, places and paths on disk in namespaces of their own. */
const DRAWING_NAMESPACES = new Set([
  null,
  'http://www.w3.org/2000/svg',
  'http://www.w3.org/1999/xlink',
  'http://www.w3.org/1999/xhtml',
  'http://www.w3.org/1998/Math/MathML',
  'http://www.w3.org/XML/1998/namespace',
  'http://www.w3.org/2000/xmlns/',
]);

const SVG_TYPE = 'image/svg+xml';
const DECLARATION_BYTES = 100;

function textOf(bytes: Bytes): string {
  const head = textAt(bytes, 0, DECLARATION_BYTES);
  if (head.startsWith('\xff\xfe')) return new TextDecoder('utf-16le').decode(bytes);
  if (head.startsWith('\xfe\xff')) return new TextDecoder('utf-16be').decode(bytes);
  const [, declared = 'utf-8'] = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head) ?? [];
  return new TextDecoder(declared).decode(bytes);
}

function removeMetadata(element: Element): void {
  for (const attribute of [...element.attributes]) {
    if (!DRAWING_NAMESPACES.has(attribute.namespaceURI)) element.removeAttributeNode(attribute);
  }
  for (const child of [...element.childNodes]) {
    if (child instanceof Comment) child.remove();
    if (!(child instanceof Element)) continue;
    if (child.localName === 'metadata' || !DRAWING_NAMESPACES.has(child.namespaceURI)) child.remove();
    else removeMetadata(child);
  }
}

/** A photo that was placed in a drawing brings its own metadata. One that cannot be drawn is dropped, metadata and all. */
async function encodeAgain(href: Attr): Promise<void> {
  const address = href.value.trim();
  if (!address.startsWith('data:') || address.startsWith('data:image/svg')) return;
  const response = await fetch(address).catch(() => undefined);
  const image = response && (await decode(await response.blob()));
  href.value = image ? await dataUrl(await encodeForWeb(resized(image, fitted(image)))) : '';
}

/** The drawing without its metadata. Undefined if the bytes are no SVG. */
export async function bareSvg(bytes: Bytes): Promise<Blob | undefined> {
  const parsed = new DOMParser().parseFromString(textOf(bytes).trim(), SVG_TYPE);
  const root = parsed.querySelector(':root');
  if (!(root instanceof SVGSVGElement) || parsed.querySelector('parsererror')) return undefined;
  removeMetadata(root);
  const attributes = [...root.querySelectorAll('image, feImage')].flatMap((image) => [...image.attributes]);
  for (const attribute of attributes) if (attribute.localName === 'href') await encodeAgain(attribute);
  return new Blob([new XMLSerializer().serializeToString(root)], { type: SVG_TYPE });
}
