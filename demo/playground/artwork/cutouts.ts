// A PSD or an OpenRaster file as trimmed pictures, each with its place.
import { type Blend } from '../design/design.js';
import { contentBox, cropped, release, type Box } from '../images/canvas.js';
import { convertToSrgb } from '../images/colour-profile.js';
import { decodeBitmap } from '../images/decode.js';
import { encodeForWeb } from '../images/encode.js';
import { nothingToShow, placementOf, SPLIT_LOSS, withinLayerLimit } from './artwork.js';
import type { Artwork, Cutout } from './artwork.js';
import { addBleed } from './bleed.js';
import { shareThatDiffers } from './compare.js';
import { isCut } from './modes.js';
import { Painter, unitsOf, type Piece, type Unit } from './pieces.js';
import { pieceNamer, planLayers, type Outline, type SplitOptions } from './plan.js';
import { Sheet } from './sheet.js';
import { checkLayerCount, countOf, hasBlendingChild, type ArtFile, type ArtNode } from './tree.js';

/** `box` is on the sheet. */
type Trimmed = Pick<Cutout, 'blob' | 'placement'> & { readonly box: Box };

/** The share of the artwork that may differ before that is reported. */
const UNNOTICED_SHARE = 0.001;

/** A cut has no picture of its own, and acts on each layer beneath it. */
function separateUnits(nodes: readonly ArtNode[]): Unit[] {
  const units: Unit[] = [];
  for (const unit of unitsOf(nodes)) {
    if (!isCut(unit.base.mode)) units.push(unit);
    else for (const beneath of units) beneath.clipped.push(unit.base);
  }
  return units;
}

const OUTLINE: Outline<Unit> = {
  nameOf: ({ base }) => base.name,
  childrenOf: ({ base }) => ('children' in base ? separateUnits(base.children) : []),
  isWrapper: ({ base }, siblings) =>
    'children' in base &&
    (base.isArtboard || (siblings.length === 1 && base.opacity === 1 && base.mode === 'normal' && !base.addEffects)),
};

/** Whether a group's layers look different once each has to carry the group's settings by itself. */
function changesWhenSplit({ base }: Unit, isAlone: boolean): boolean {
  const isolatesBlends = 'children' in base && !base.passesThrough && !base.isArtboard && hasBlendingChild(base);
  return base.opacity < 1 || base.mode !== 'normal' || base.addEffects !== undefined || (isolatesBlends && !isAlone);
}

/** CSS has no linear dodge. Either of two modes may give the same picture over this backdrop. */
function nearestToLinearDodge({ sheet, opacity }: Piece, backdrop: Sheet): { blend: Blend; error: number } {
  function blended(mode: Piece['mode']): ImageData {
    const result = backdrop.copy();
    result.draw(sheet, mode, opacity);
    const pixels = result.framePixels;
    result.release();
    return pixels;
  }
  const exact = blended('linear-dodge');
  const tryMode = (blend: Blend): { blend: Blend; error: number } => ({
    blend,
    error: shareThatDiffers(exact, blended(blend)),
  });
  const [added, screened] = [tryMode('plus-lighter'), tryMode('screen')];
  return screened.error < added.error ? screened : added;
}

/** Undefined for a sheet with nothing on it. Releases the sheet. */
async function trim(sheet: Sheet, colourProfile?: Uint8Array): Promise<Trimmed | undefined> {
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
  return { blob, box, placement: placementOf(box, frame) };
}

async function merge(farthest: readonly (Cutout & Trimmed)[], sheet: Sheet): Promise<Trimmed | undefined> {
  for (const { blob, box, blend, opacity } of farthest) {
    const image = await decodeBitmap(blob);
    const layer = sheet.blank();
    if (image) layer.context.drawImage(image, box.x, box.y);
    image?.close();
    sheet.absorb(layer, blend, opacity);
  }
  return trim(sheet);
}

export async function cutArtwork(
  { size, nodes, colourProfile, losses }: ArtFile,
  options: SplitOptions,
  onProgress: (share: number) => void,
): Promise<Artwork> {
  checkLayerCount(countOf(nodes));
  const newSheet = (): Sheet => new Sheet(size);
  const painter = new Painter(newSheet, losses);
  const plan = planLayers(separateUnits(nodes), OUTLINE, options);
  const backdrop = newSheet();
  const cutouts: (Cutout & Trimmed)[] = [];
  const emptyNames: string[] = [];

  function blendOf(piece: Piece, name: string): Blend {
    if (piece.mode !== 'linear-dodge') return isCut(piece.mode) ? 'normal' : piece.mode;
    const { blend, error } = nearestToLinearDodge(piece, backdrop);
    if (error > UNNOTICED_SHARE) losses.add(`the blend mode linear dodge (now ${blend})`, name);
    return blend;
  }

  for (const [plane, layer] of plan.entries()) {
    onProgress(plane / plan.length);
    const namePiece = pieceNamer(layer);
    for await (let piece of painter.piecesOf(layer.node)) {
      for (const group of layer.ancestors) piece = await painter.inherit(piece, group);
      const identity = namePiece(piece.childName);
      const { sheet, opacity } = piece;
      const blend = blendOf(piece, identity.name);
      backdrop.draw(sheet, blend, opacity);
      const trimmed = await trim(sheet, colourProfile);
      if (trimmed) cutouts.push({ ...trimmed, ...identity, blend, opacity, plane });
    }
    if (cutouts.at(-1)?.plane !== plane) emptyNames.push(layer.name);
  }
  backdrop.release();
  if (cutouts.length === 0) throw nothingToShow(losses, plan.length);

  for (const group of new Set(plan.flatMap(({ ancestors }) => ancestors))) {
    const isAlone = plan.every(({ ancestors }) => ancestors.includes(group));
    if (changesWhenSplit(group, isAlone)) losses.add(SPLIT_LOSS, group.base.name);
  }
  const fewer = await withinLayerLimit(cutouts, losses, async (farthest, identity) => {
    const merged = await merge(farthest, newSheet());
    return merged ? [{ ...merged, ...identity, blend: 'normal' as const, opacity: 1 }] : [];
  });
  const { width, height } = backdrop.frame;
  return { size: { width, height }, cutouts: fewer, emptyNames, losses: losses.phrases };
}
