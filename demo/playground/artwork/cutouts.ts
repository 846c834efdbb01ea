// A layered file as trimmed pictures, each with its place.
import { MOST_LAYERS, type Blend, type Placement } from '../design/design.js';
import { FileProblem } from '../file-problem.js';
import { contentBox, cropped, release, type Box, type Size } from '../images/canvas.js';
import { convertToSrgb } from '../images/colour-profile.js';
import { decode } from '../images/decode.js';
import { encodeForWeb } from '../images/encode.js';
import { addBleed } from './bleed.js';
import { Painter, unitsOf, type Piece, type Unit } from './pieces.js';
import { Sheet } from './sheet.js';
import { isCut } from './cuts.js';
import { checkCount, type ArtFile, type ArtNode } from './tree.js';

export interface Cutout {
  readonly name: string;
  readonly blob: Blob;
  readonly blend: Blend;
  readonly opacity: number;
  /** On the sheet. */
  readonly box: Box;
  readonly placement: Placement;
  /** Rises from back to front. The pieces of one group share it, and so move as one. */
  readonly plane: number;
}

export interface Artwork {
  /** At its size for the web. */
  readonly size: Size;
  readonly cutouts: readonly Cutout[];
  /** Each completes "Not kept: …". */
  readonly losses: readonly string[];
  /** Visible layers with nothing in them, which are left out. */
  readonly emptyNames: readonly string[];
}

/** A cut at the top level has no picture of its own, and acts on each layer beneath it. */
function topUnits(nodes: readonly ArtNode[]): Unit[] {
  const units: Unit[] = [];
  for (const unit of unitsOf(nodes)) {
    if (!isCut(unit.base.mode)) units.push(unit);
    else for (const beneath of units) beneath.clipped.push(unit.base);
  }
  return units;
}

function placementOf(box: Box, frame: Box): Placement {
  const percent = (px: number, ofPx: number): number => Number(((100 * px) / ofPx).toFixed(3));
  return {
    left: percent(box.x - frame.x, frame.width),
    top: percent(box.y - frame.y, frame.height),
    width: percent(box.width, frame.width),
  };
}

/** Undefined for a piece with nothing in it. */
async function cutOut(piece: Piece, plane: number, colourProfile?: Uint8Array): Promise<Cutout | undefined> {
  const { name, sheet, mode, opacity } = piece;
  const { pixels, frame, context } = sheet;
  addBleed(pixels, frame);
  context.putImageData(pixels, 0, 0);
  const box = contentBox(pixels);
  const trimmed = box && cropped(context.canvas, box);
  sheet.release();
  if (!trimmed) return undefined;

  await convertToSrgb(trimmed, colourProfile);
  const blob = await encodeForWeb(trimmed);
  release(trimmed.canvas);
  return { name, blob, blend: isCut(mode) ? 'normal' : mode, opacity, box, placement: placementOf(box, frame), plane };
}

/** Only the farthest layers can be merged with no change in how they blend. */
async function merge(farthest: readonly Cutout[], sheet: Sheet): Promise<Cutout | undefined> {
  for (const { blob, box, blend, opacity } of farthest) {
    const image = await decode(blob);
    const layer = sheet.blank();
    if (image) layer.context.drawImage(image, box.x, box.y);
    sheet.absorb(layer, blend, opacity);
  }
  return cutOut({ name: `${farthest.length} farthest layers`, sheet, mode: 'normal', opacity: 1 }, 0);
}

export async function cutArtwork({ size, nodes, colourProfile, losses }: ArtFile): Promise<Artwork> {
  checkCount(nodes);
  const newSheet = (): Sheet => new Sheet(size);
  const painter = new Painter(newSheet, losses);
  const cutouts: Cutout[] = [];
  const emptyNames: string[] = [];
  for (const [plane, unit] of topUnits(nodes).entries()) {
    for await (const piece of painter.piecesOf(unit)) {
      const cutout = await cutOut(piece, plane, colourProfile);
      if (cutout) cutouts.push(cutout);
    }
    if (cutouts.at(-1)?.plane !== plane) emptyNames.push(unit.base.name);
  }
  if (cutouts.length === 0) throw new FileProblem('none of its visible layers has anything in it');

  const sheet = newSheet();
  if (cutouts.length > MOST_LAYERS) {
    const farthest = cutouts.splice(0, cutouts.length - MOST_LAYERS + 1);
    const merged = await merge(farthest, sheet);
    if (merged) cutouts.unshift(merged);
    losses.add(`more than ${MOST_LAYERS} layers (the ${farthest.length} farthest are now one)`);
  }
  sheet.release();
  return {
    size: { width: sheet.frame.width, height: sheet.frame.height },
    cutouts,
    emptyNames,
    losses: losses.phrases,
  };
}
