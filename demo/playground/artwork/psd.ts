// Photoshop's PSD and PSB, which Procreate, Affinity, Clip Studio and Photopea write too.
import { getCompositeImageData, getLayerImageData, readPsd as parse, type Layer, type Psd } from 'ag-psd';
import { FileProblem } from '../file-problem.js';
import { bytesOf, viewOf } from '../images/bytes.js';
import type { Size } from '../images/canvas.js';
import { checkSize } from '../images/limits.js';
import type { Job } from '../images/worker-job.js';
import type { Artwork } from './artwork.js';
import { cutArtwork } from './cutouts.js';
import { Losses } from './losses.js';
import type { SplitOptions } from './plan.js';
import { asArtboard } from './psd-artboard.js';
import { blendOf } from './psd-blends.js';
import { hasEffects, withEffects } from './psd-effects.js';
import { gradientOver } from './psd-gradient.js';
import { cssColour, masksOf, placeColours, sizeOf } from './psd-pixels.js';
import type { Sheet } from './sheet.js';
import type { ArtFile, ArtNode, Leaf } from './tree.js';

const HEADER = { heightAt: 14, widthAt: 18, colourModeAt: 24, length: 26 };
const CMYK = 4;
const UNREADABLE_COLOUR_MODES: Record<number, string> = { 7: 'Multichannel', 8: 'Duotone', 9: 'Lab' };
const USUAL_LIGHT_ANGLE = 120;

interface Reading {
  readonly losses: Losses;
  readonly lightAngle: number;
  readonly canvas: Size;
}

async function checkHeader(file: Blob): Promise<void> {
  if (file.size < HEADER.length) throw new FileProblem('it is cut short');
  const header = viewOf(await bytesOf(file.slice(0, HEADER.length)));
  checkSize({ width: header.getUint32(HEADER.widthAt), height: header.getUint32(HEADER.heightAt) }, 'it');
  const colourMode = UNREADABLE_COLOUR_MODES[header.getUint16(HEADER.colourModeAt)];
  if (colourMode) throw new FileProblem(`its colour mode is ${colourMode}; convert it to RGB`);
}

/** Photoshop's "Blend If". Each range is two black points and two white ones. */
function blendsByTone({ blendingRanges }: Layer): boolean {
  if (!blendingRanges) return false;
  const { compositeGrayBlendSource, compositeGraphBlendDestinationRange, ranges } = blendingRanges;
  const ofChannels = ranges.flatMap(({ sourceRange, destRange }) => [sourceRange, destRange]);
  const isNarrowed = ([, black = 0, white = 255]: number[]): boolean => black > 0 || (white > 0 && white < 255);
  return [compositeGrayBlendSource, compositeGraphBlendDestinationRange, ...ofChannels].some(isNarrowed);
}

function noteLosses(layer: Layer, name: string, losses: Losses): void {
  if (hasEffects(layer)) losses.add('the exact look of layer effects', name);
  if (blendsByTone(layer)) losses.add('Blend If', name);
  if (layer.knockout) losses.add('knockout', name);
  if (layer.mask?.userMaskFeather || layer.mask?.vectorMaskFeather) losses.add('the feather of a mask', name);
}

/** False unless the layer is filled with a gradient that can be drawn from its settings. */
async function paintGradient(sheet: Sheet, layer: Layer): Promise<boolean> {
  const { vectorFill: gradient } = layer;
  if (gradient?.type !== 'solid') return false;
  // The gradient spans the layer's shape. Without one the sheet stays blank, and it spans the canvas.
  const shape = sheet.blank();
  if (layer.vectorMask?.paths.length) await masksOf(layer).at(-1)?.(shape);
  const { style: type, angle, scale, reverse, align, offset } = gradient;
  const fill = gradientOver(shape, { gradient, type, angle, scale, reverse, align, offset });
  shape.release();
  if (fill) sheet.absorb(fill);
  return fill !== undefined;
}

async function paintLayer(sheet: Sheet, layer: Layer, name: string, losses: Losses): Promise<void> {
  const pixels = getLayerImageData(layer);
  if (pixels) return placeColours(sheet, pixels, layer);
  const { vectorFill, text, placedLayer } = layer;
  const colour = vectorFill?.type === 'color' && cssColour(vectorFill.color);
  if (colour) sheet.fill(colour);
  else if (await paintGradient(sheet, layer)) losses.add('the exact look of a gradient fill', name);
  else if (vectorFill || text?.text.trim() || placedLayer) losses.add('content that was saved without pixels', name);
}

function nodeOf(layer: Layer, reading: Reading): ArtNode | undefined {
  const { name = '', children, blendMode, opacity = 1, fillOpacity = 1 } = layer;
  const { losses, lightAngle } = reading;
  if (layer.adjustment) {
    losses.add('adjustments', name);
    return undefined;
  }
  for (const bounds of [layer, layer.mask, layer.realMask]) checkSize(sizeOf(bounds ?? {}), `its layer “${name}”`);
  noteLosses(layer, name, losses);
  const effects = hasEffects(layer) ? layer.effects : undefined;
  const common = {
    name,
    opacity: effects ? opacity : opacity * fillOpacity,
    addEffects:
      effects && ((sheet: Sheet) => withEffects(sheet, effects, { layerName: name, losses, lightAngle, fillOpacity })),
    // Photoshop applies Fill to a linear dodge before it adds, as plus-lighter does with opacity.
    mode:
      blendMode === 'linear dodge' && fillOpacity < 1 && !effects ? 'plus-lighter' : blendOf(blendMode, name, losses),
    // The misspelling is ag-psd's.
    blendsClippedApart: layer.blendClippendElements === false,
    isClipped: layer.clipping ?? false,
    masks: masksOf(layer),
  };
  const passesThrough = blendMode === 'pass through' && !effects;
  if (children)
    return asArtboard(
      { ...common, passesThrough, children: nodesOf(children, reading) },
      layer,
      reading.canvas,
      losses,
    );
  return { ...common, paint: (sheet) => paintLayer(sheet, layer, name, losses) };
}

function nodesOf(layers: readonly Layer[], reading: Reading): ArtNode[] {
  const nodes: ArtNode[] = [];
  let isBaseShown = true;
  for (const layer of layers) {
    const isShown: boolean = !layer.hidden && layer.opacity !== 0 && (!layer.clipping || isBaseShown);
    const node: ArtNode | undefined = isShown ? nodeOf(layer, reading) : undefined;
    if (!layer.clipping) isBaseShown = node !== undefined;
    if (node) nodes.push(node);
  }
  return nodes;
}

function flattened(psd: Psd, name: string): Leaf {
  async function paint(sheet: Sheet): Promise<void> {
    const pixels = getCompositeImageData(psd);
    if (pixels) await placeColours(sheet, pixels, {});
  }
  return { name, opacity: 1, mode: 'normal', isClipped: false, masks: [], paint };
}

async function readPsd(file: Blob): Promise<ArtFile> {
  await checkHeader(file);
  const psd = parse(await file.arrayBuffer(), { useRawData: true, skipThumbnail: true, skipLinkedFilesData: true });
  const { width, height, children = [], bitsPerChannel = 8, imageResources } = psd;
  if (psd.rawCompositeData?.length === 0) throw new FileProblem('it is cut short');

  let losses = new Losses();
  const lightAngle = imageResources?.globalAngle ?? USUAL_LIGHT_ANGLE;
  let nodes =
    children.length > 0
      ? nodesOf(children, { losses, lightAngle, canvas: { width, height } })
      : [flattened(psd, 'Background')];
  // With one layer there is nothing to take apart, and the file's own picture has all that would be lost.
  const [only, ...others] = nodes;
  const isOneLayer = others.length === 0 && !(only && 'children' in only && only.children.length > 1);
  if (isOneLayer && !losses.isEmpty && imageResources?.versionInfo?.hasRealMergedData) {
    nodes = [flattened(psd, only?.name ?? 'Background')];
    losses = new Losses();
  }
  if (psd.colorMode === CMYK) losses.add('CMYK colours (now their nearest in RGB)');
  if (bitsPerChannel > 8) losses.add(`${bitsPerChannel} bits a channel (now 8)`);
  // The profile of a 32-bit file describes linear light, which its pixels no longer are.
  const colourProfile = bitsPerChannel === 32 ? undefined : imageResources?.iccProfile;
  return { size: { width, height }, nodes, colourProfile, losses };
}

export const openPsd: Job<{ file: Blob; options: SplitOptions }, Artwork> = async ({ file, options }, onProgress) =>
  cutArtwork(await readPsd(file), options, onProgress);
