// Paints layers and groups into flat pieces which, stacked with CSS's blend modes, look as the file does.
import { covers } from './compare.js';
import type { Losses } from './losses.js';
import { isCut, type BlendMode, type Mode } from './modes.js';
import type { Sheet } from './sheet.js';
import { hasBlendingChild, type ArtNode } from './tree.js';

/** A layer or a group, with what is clipped to it. */
export interface Unit {
  readonly base: ArtNode;
  readonly clipped: ArtNode[];
}

export interface Piece {
  /** The layer within the unit that this is, if it had to be kept apart from the rest. */
  readonly childName?: string;
  readonly sheet: Sheet;
  readonly mode: Mode;
  readonly opacity: number;
}

export function unitsOf(nodes: readonly ArtNode[]): Unit[] {
  const units: Unit[] = [];
  for (const node of nodes) {
    const beneath = units.at(-1);
    if (node.isClipped && beneath) beneath.clipped.push(node);
    else units.push({ base: node, clipped: [] });
  }
  return units;
}

function opaqueCopy(sheet: Sheet): Sheet {
  const { pixels } = sheet;
  const { data } = pixels;
  for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
  const copy = sheet.blank();
  copy.context.putImageData(pixels, 0, 0);
  return copy;
}

export class Painter {
  readonly #newSheet: () => Sheet;
  readonly #losses: Losses;

  constructor(newSheet: () => Sheet, losses: Losses) {
    this.#newSheet = newSheet;
    this.#losses = losses;
  }

  /** One piece, unless something in the unit blends in its own way with what lies beneath the unit. */
  async *piecesOf(unit: Unit): AsyncGenerator<Piece> {
    const { base, clipped } = unit;
    const { name, mode, opacity } = base;
    const blendsThrough = 'children' in base && base.passesThrough && hasBlendingChild(base);
    const blendsApart = base.blendsClippedApart && mode !== 'normal' && clipped.length > 0;
    if (!blendsThrough && !blendsApart) {
      yield { sheet: await this.#paint(base, clipped), mode, opacity };
      return;
    }
    const inner = blendsThrough
      ? this.#piecesOfAll(base.children)
      : [{ sheet: await this.#paint(base), mode, opacity: 1 }];
    const cuts = clipped.filter((node) => isCut(node.mode));
    let count = 0;
    for await (const piece of this.#merged(inner, this.#clippedPieces(unit))) {
      if (blendsThrough) await this.#mask(piece.sheet, base);
      await this.#clip(piece.sheet, cuts);
      count++;
      yield { ...piece, opacity: piece.opacity * opacity };
    }
    if (count > 1 && opacity < 1) this.#losses.add('the exact opacity of overlapping blended layers', name);
  }

  /** Gives a piece what the group that it was taken out of would have given it. */
  async inherit(piece: Piece, { base, clipped }: Unit): Promise<Piece> {
    return {
      ...piece,
      sheet: await this.#finish(piece.sheet, base, clipped),
      mode: piece.mode === 'normal' ? base.mode : piece.mode,
      opacity: piece.opacity * base.opacity,
    };
  }

  /** Merges neighbours wherever that changes nothing. */
  async *#merged(...sources: (AsyncIterable<Piece> | Iterable<Piece>)[]): AsyncGenerator<Piece> {
    let flat: Sheet | undefined;
    for (const source of sources) {
      for await (const piece of source) {
        if (piece.mode === 'normal' || isCut(piece.mode) || (flat && covers(flat.pixels, piece.sheet.pixels))) {
          flat ??= this.#newSheet();
          flat.absorb(piece.sheet, piece.mode, piece.opacity);
          continue;
        }
        if (flat) yield { sheet: flat, mode: 'normal', opacity: 1 };
        flat = undefined;
        yield piece;
      }
    }
    if (flat) yield { sheet: flat, mode: 'normal', opacity: 1 };
  }

  async *#piecesOfAll(nodes: readonly ArtNode[]): AsyncGenerator<Piece> {
    for (const unit of unitsOf(nodes)) {
      const { name } = unit.base;
      for await (const piece of this.piecesOf(unit)) {
        yield { ...piece, childName: piece.childName === undefined ? name : `${name}, ${piece.childName}` };
      }
    }
  }

  /** Each clipped layer alone, within the outline of its base. */
  async *#clippedPieces({ base, clipped }: Unit): AsyncGenerator<Piece> {
    let outline: Sheet | undefined;
    for (const node of clipped.filter(({ mode }) => !isCut(mode))) {
      outline ??= await this.#paint(base);
      const sheet = await this.#paint(node);
      sheet.draw(outline, 'destination-in');
      yield { childName: node.name, sheet, mode: node.mode, opacity: node.opacity };
    }
    outline?.release();
  }

  /** The node with its masks and effects, at full opacity. */
  async #paint(node: ArtNode, clipped: readonly ArtNode[] = []): Promise<Sheet> {
    const sheet = this.#newSheet();
    if ('paint' in node) await node.paint(sheet);
    else {
      for await (const piece of this.#piecesOfAll(node.children)) sheet.absorb(piece.sheet, piece.mode, piece.opacity);
    }
    return this.#finish(sheet, node, clipped);
  }

  async #finish(sheet: Sheet, node: ArtNode, clipped: readonly ArtNode[]): Promise<Sheet> {
    await this.#mask(sheet, node);
    await this.#clip(sheet, clipped);
    return node.addEffects?.(sheet) ?? sheet;
  }

  async #mask(sheet: Sheet, { masks }: ArtNode): Promise<void> {
    for (const paint of masks) {
      const mask = this.#newSheet();
      await paint(mask);
      sheet.absorb(mask, 'destination-in');
    }
  }

  /** Clipped layers change the colours of their base, and never its outline. Cuts change both. */
  async #clip(base: Sheet, clipped: readonly ArtNode[]): Promise<void> {
    for (const node of clipped) {
      const sheet = await this.#paint(node);
      if (isCut(node.mode)) base.absorb(sheet, node.mode, node.opacity);
      else blendWithin(base, sheet, node.mode, node.opacity);
    }
  }
}

/** Blends `paint` into the colours of `base`, and keeps the transparency of `base`. Releases `paint`. */
export function blendWithin(base: Sheet, paint: Sheet, mode: BlendMode, opacity: number): void {
  if (mode === 'normal') return base.absorb(paint, 'source-atop', opacity);
  const colours = opaqueCopy(base);
  colours.absorb(paint, mode, opacity);
  base.absorb(colours, 'source-atop');
}
