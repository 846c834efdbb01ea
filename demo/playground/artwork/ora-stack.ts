// The parts of an OpenRaster file that need the DOM, which a worker lacks: its stack.xml, and layers in SVG.
import { FileProblem } from '../file-problem.js';
import { bytesOf, type Bytes } from '../images/bytes.js';
import { release, resized, type Size } from '../images/canvas.js';
import { decode } from '../images/decode.js';
import { toBlob } from '../images/encode.js';
import { checkSize } from '../images/limits.js';
import { decodeXml } from '../images/xml.js';
import { bareSvg } from '../images/svg.js';
import { unzipFile } from './ora-zip.js';
import { checkLayerCount } from './tree.js';

/** A visible element of stack.xml. */
export interface OraElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** From back to front. */
  readonly children: readonly OraElement[];
  /** A layer that the file holds as SVG, as a PNG. */
  readonly rendering?: Blob;
}

export interface OraStack {
  readonly size: Size;
  readonly elements: readonly OraElement[];
}

const MAX_XML_MEGABYTES = 25;

export function numberOf(text: string | null | undefined, otherwise: number): number {
  // Some programs write numbers as their user's language does.
  const value = parseFloat(text?.replace(',', '.') ?? '');
  return Number.isFinite(value) ? value : otherwise;
}

async function render(zip: Bytes, path: string): Promise<Blob | undefined> {
  const bytes = unzipFile(zip, path, MAX_XML_MEGABYTES);
  const svg = bytes && (await bareSvg(bytes));
  const image = svg && (await decode(svg));
  if (!image) return undefined;
  checkSize(image, `“${path}” in it`);
  const { canvas } = resized(image, image);
  return toBlob(canvas, 'image/png').finally(() => release(canvas));
}

async function childrenOf(stack: Element, zip: Bytes): Promise<OraElement[]> {
  const children: OraElement[] = [];
  for (const child of stack.children) {
    const attributes = Object.fromEntries([...child.attributes].map(({ name, value }) => [name, value]));
    const rendering = /\.svg$/i.test(attributes.src ?? '') ? await render(zip, attributes.src!) : undefined;
    // The file lists the front first.
    children.unshift({ tag: child.localName, attributes, rendering, children: await childrenOf(child, zip) });
  }
  return children;
}

function readXml(zip: Bytes): Bytes | undefined {
  try {
    return unzipFile(zip, 'stack.xml', MAX_XML_MEGABYTES);
  } catch (error) {
    throw error instanceof FileProblem ? error : new FileProblem('damaged or cut short: it is not a whole zip');
  }
}

export async function readOraStack(file: Blob): Promise<OraStack> {
  const zip = await bytesOf(file);
  const xml = readXml(zip);
  if (!xml) throw new FileProblem('it has no stack.xml, so it is no OpenRaster file');
  const parsed = new DOMParser().parseFromString(decodeXml(xml), 'application/xml');
  const image = parsed.documentElement;
  const root = image.querySelector(':scope > stack');
  const side = (name: string): number => Math.round(numberOf(image.getAttribute(name), 0));
  const size = { width: side('w'), height: side('h') };
  if (!root || parsed.querySelector('parsererror') || size.width < 1 || size.height < 1) {
    throw new FileProblem('its stack.xml is damaged');
  }
  checkSize(size, 'it');
  for (const element of root.querySelectorAll('*')) {
    const isHidden =
      element.getAttribute('visibility') === 'hidden' || numberOf(element.getAttribute('opacity'), 1) <= 0;
    if (isHidden) element.remove();
  }
  checkLayerCount(root.querySelectorAll('*').length);
  return { size, elements: await childrenOf(root, zip) };
}
