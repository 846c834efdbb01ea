// OpenRaster, which Krita, GIMP and MyPaint write: a zip of PNGs, with their order in stack.xml.
import { strFromU8, unzipSync } from 'fflate';
import { BLENDS, type Blend } from '../design/design.js';
import { FileProblem } from '../file-problem.js';
import { bytesOf, textAt, viewOf, type Bytes } from '../images/bytes.js';
import { decode } from '../images/decode.js';
import { Losses } from './losses.js';
import type { Sheet } from './sheet.js';
import type { Cut } from './cuts.js';
import { checkSize, type ArtFile, type ArtNode } from './tree.js';

const MOST_ENTRY_BYTES = 500e6;
const PNG_HEADER = { widthAt: 16, heightAt: 20, bitsAt: 24, length: 25 };

const MODES = new Map<string, Blend | Cut>([
  ...BLENDS.map((blend) => [`svg:${blend}`, blend] as const),
  ['svg:src-over', 'normal'],
  ['svg:plus', 'plus-lighter'],
  ['svg:src-atop', 'source-atop'],
  ['svg:dst-in', 'destination-in'],
  ['svg:dst-out', 'destination-out'],
  ['svg:dst-atop', 'destination-atop'],
]);

interface Reading {
  readonly zip: Bytes;
  readonly losses: Losses;
}

function unzip(zip: Bytes, path: string): Uint8Array | undefined {
  // A zip made again on Windows or macOS may spell its paths otherwise.
  const spelling = (name: string): string =>
    name
      .replaceAll('\\', '/')
      .replace(/^\.?\//, '')
      .normalize();
  const files = unzipSync(zip, {
    filter({ name, originalSize }) {
      if (spelling(name) !== spelling(path)) return false;
      if (originalSize > MOST_ENTRY_BYTES) throw new FileProblem(`“${path}” in it is too large to unpack`);
      return true;
    },
  });
  return Object.values(files)[0];
}

function numberIn(element: Element, attribute: string, otherwise: number): number {
  // Some programs write numbers as their user's language does.
  const value = parseFloat(element.getAttribute(attribute)?.replace(',', '.') ?? '');
  return Number.isFinite(value) ? value : otherwise;
}

async function paintLayer(sheet: Sheet, element: Element, name: string, { zip, losses }: Reading): Promise<void> {
  const path = element.getAttribute('src') ?? '';
  const bytes = unzip(zip, path);
  if (bytes && bytes.length > PNG_HEADER.length && textAt(bytes, 1, 3) === 'PNG') {
    const [width, height] = [viewOf(bytes).getUint32(PNG_HEADER.widthAt), viewOf(bytes).getUint32(PNG_HEADER.heightAt)];
    checkSize({ width, height }, `its layer “${name}”`);
    if (bytes[PNG_HEADER.bitsAt] === 16) losses.add('16 bits a channel (now 8)');
  }
  const type = path.endsWith('.svg') ? 'image/svg+xml' : 'image/png';
  const image = bytes && (await decode(new Blob([bytes.slice()], { type })));
  if (image) sheet.place(image, numberIn(element, 'x', 0), numberIn(element, 'y', 0));
  else losses.add('a missing or damaged picture', name);
}

function nodeOf(element: Element, reading: Reading): ArtNode | undefined {
  const name = element.getAttribute('name') ?? '';
  const opacity = Math.min(numberIn(element, 'opacity', 1), 1);
  if (element.getAttribute('visibility') === 'hidden' || opacity <= 0) return undefined;

  const operation = element.getAttribute('composite-op') ?? 'svg:src-over';
  if (!MODES.has(operation)) reading.losses.add(`the blend mode ${operation} (now normal)`, name);
  const common = { name, opacity, mode: MODES.get(operation) ?? 'normal', isClipped: false, masks: [] };
  if (element.localName === 'layer') return { ...common, paint: (sheet) => paintLayer(sheet, element, name, reading) };
  if (element.localName === 'stack') {
    const passesThrough = element.getAttribute('isolation') === 'auto' && common.mode === 'normal' && opacity === 1;
    return { ...common, passesThrough, children: childrenOf(element, reading) };
  }
  reading.losses.add(`a ${element.localName} layer`, name);
  return undefined;
}

/** The file lists the front first. */
function childrenOf(stack: Element, reading: Reading): ArtNode[] {
  return [...stack.children].reverse().flatMap((child) => nodeOf(child, reading) ?? []);
}

export async function readOra(file: Blob): Promise<ArtFile> {
  const zip = await bytesOf(file);
  const xml = unzip(zip, 'stack.xml');
  if (!xml) throw new FileProblem('it has no stack.xml, so it is no OpenRaster file');
  const parsed = new DOMParser().parseFromString(strFromU8(xml).trim(), 'application/xml');
  const image = parsed.documentElement;
  const root = image.querySelector(':scope > stack');
  const size = { width: Math.round(numberIn(image, 'w', 0)), height: Math.round(numberIn(image, 'h', 0)) };
  if (!root || parsed.querySelector('parsererror') || size.width < 1 || size.height < 1) {
    throw new FileProblem('its stack.xml is damaged');
  }
  checkSize(size, 'it');
  const losses = new Losses();
  return { size, nodes: childrenOf(root, { zip, losses }), losses };
}
