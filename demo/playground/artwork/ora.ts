// OpenRaster, which Krita, GIMP and MyPaint write: a zip of PNGs, with their order in stack.xml.
import { BLENDS } from '../design/design.js';
import { bytesOf, textAt, type Bytes } from '../images/bytes.js';
import { decodeBitmap } from '../images/decode.js';
import { checkHeaderSize } from '../images/limits.js';
import type { Job } from '../images/worker-job.js';
import type { Artwork } from './artwork.js';
import { cutArtwork } from './cutouts.js';
import { Losses } from './losses.js';
import type { Mode } from './modes.js';
import { numberOf, type OraElement, type OraStack } from './ora-stack.js';
import { unzipFile } from './ora-zip.js';
import type { SplitOptions } from './plan.js';
import { nearestBlend } from './psd-blends.js';
import type { Sheet } from './sheet.js';
import type { ArtNode } from './tree.js';

const MAX_LAYER_MEGABYTES = 500;
const PNG_BITS_AT = 24;

const MODES = new Map<string, Mode>([
  // Krita writes its own name for any mode that it does not find in the specification.
  ...BLENDS.flatMap((blend) => [
    [`svg:${blend}`, blend] as const,
    [`krita:${blend.replace('-', '_')}`, blend] as const,
  ]),
  ['svg:src-over', 'normal'],
  ['svg:plus', 'plus-lighter'],
  ['svg:add', 'plus-lighter'],
  ['svg:src-atop', 'source-atop'],
  ['svg:dst-in', 'destination-in'],
  ['svg:dst-out', 'destination-out'],
  ['svg:dst-atop', 'destination-atop'],
  ['krita:add', 'linear-dodge'],
  ['krita:linear_dodge', 'linear-dodge'],
  ['krita:dodge', 'color-dodge'],
  ['krita:burn', 'color-burn'],
  ['krita:diff', 'difference'],
  ['krita:luminize', 'luminosity'],
  ['krita:soft_light_svg', 'soft-light'],
  ['krita:erase', 'destination-out'],
  ['krita:destination-in', 'destination-in'],
  ['krita:destination-atop', 'destination-atop'],
]);

interface Reading {
  readonly zip: Bytes;
  readonly losses: Losses;
}

function modeOf(operation: string, name: string, losses: Losses): Mode {
  const exact = MODES.get(operation);
  if (exact) return exact;
  // Krita's other modes mostly have the names of Photoshop's.
  const nearest = nearestBlend(operation.replace('krita:', '').replaceAll('_', ' '));
  losses.add(`the blend mode ${operation} (now ${nearest})`, name);
  return nearest;
}

async function paintLayer(
  sheet: Sheet,
  { attributes, rendering }: OraElement,
  { zip, losses }: Reading,
): Promise<void> {
  const { name = '', src = '', x, y } = attributes;
  const bytes = rendering ? await bytesOf(rendering) : unzipFile(zip, src, MAX_LAYER_MEGABYTES);
  const file = bytes && new Blob([bytes]);
  const image = file && (await checkHeaderSize(file, `its layer “${name}”`)) && (await decodeBitmap(file));
  if (!bytes || !image) return losses.add('a missing or damaged picture', name);
  if (textAt(bytes, 1, 3) === 'PNG' && bytes[PNG_BITS_AT] === 16) losses.add('16 bits a channel (now 8)');
  sheet.place(image, numberOf(x, 0), numberOf(y, 0));
  image.close();
}

function nodeOf(element: OraElement, reading: Reading): ArtNode | undefined {
  const { tag, attributes, children } = element;
  const { name = '', isolation, 'composite-op': operation = 'svg:src-over' } = attributes;
  const opacity = Math.min(numberOf(attributes.opacity, 1), 1);
  const common = { name, opacity, mode: modeOf(operation, name, reading.losses), isClipped: false, masks: [] };
  if (tag === 'layer') return { ...common, paint: (sheet) => paintLayer(sheet, element, reading) };
  if (tag === 'stack') {
    const passesThrough = isolation === 'auto' && common.mode === 'normal' && opacity === 1;
    return { ...common, passesThrough, children: nodesOf(children, reading) };
  }
  reading.losses.add(`a ${tag} layer`, name);
  return undefined;
}

function nodesOf(elements: readonly OraElement[], reading: Reading): ArtNode[] {
  return elements.flatMap((element) => nodeOf(element, reading) ?? []);
}

export const openOra: Job<{ file: Blob; stack: OraStack; options: SplitOptions }, Artwork> = async (
  { file, stack, options },
  onProgress,
) => {
  const losses = new Losses();
  const nodes = nodesOf(stack.elements, { zip: await bytesOf(file), losses });
  return cutArtwork({ size: stack.size, nodes, losses }, options, onProgress);
};
