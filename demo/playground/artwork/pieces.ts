// Paints layers and groups into flat pieces which, stacked with CSS's blend modes, look as the file does.
import type { Blend } from '../design/design.js';
import type { Losses } from './losses.js';
import type { Sheet } from './sheet.js';
import { isCut, type Cut } from './cuts.js';
import type { ArtNode, Group } from './tree.js';

/** A layer or a group, with what is clipped to it. */
export interface Unit {
  readonly base: ArtNode;
  readonly clipped: ArtNode[];
}

export interface Piece {
  readonly name: string;
  readonly sheet: Sheet;
  readonly mode: Blend | Cut;
  readonly opacity: number;
}

/** Out of 255. */
const FAINT_ALPHA = 4;
/** The share of a piece that may stick out unnoticed. */
const MOST_UNCOVERED = 0.01;

export function unitsOf(nodes: readonly ArtNode[]): Unit[] {
  const units: Unit[] = [];
  for (const node of nodes) {
    const beneath = units.at(-1);
    if (node.isClipped && beneath) beneath.clipped.push(node);
    else units.push({ base: node, clipped: [] });
  }
  return units;
}

function covers(ground: Sheet, piece: Sheet): boolean {
  const [groundData, pieceData] = [ground.pixels.data, piece.pixels.data];
  let whole = 0;
  let uncovered = 0;
  for (let at = 3; at < pieceData.length; at += 4) {
    const overhang = (pieceData[at]! * (255 - groundData[at]!)) / 255;
    whole += pieceData[at]!;
    if (overhang > FAINT_ALPHA) uncovered += overhang;
  }
  return uncovered <= whole * MOST_UNCOVERED;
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

  /** One piece, unless this is a group with a child that blends with what lies beneath the group. */
  async *piecesOf({ base, clipped }: Unit): AsyncGenerator<Piece> {
    const { name, mode, opacity } = base;
    if (!('children' in base && base.passesThrough) || clipped.length > 0) {
      const sheet = await this.#paint(base, clipped);
      yield { name, sheet, mode, opacity };
      return;
    }
    let count = 0;
    for await (const piece of this.#split(base)) {
      await this.#mask(piece.sheet, base);
      count++;
      yield { ...piece, opacity: piece.opacity * opacity };
    }
    if (count > 1 && opacity < 1) this.#losses.add('the exact opacity of overlapping blended layers', name);
  }

  async *#split({ name, children }: Group): AsyncGenerator<Piece> {
    let flat: Sheet | undefined;
    for await (const piece of this.#piecesOfAll(children)) {
      const staysInside = piece.mode === 'normal' || isCut(piece.mode) || (flat && covers(flat, piece.sheet));
      if (staysInside) {
        flat ??= this.#newSheet();
        flat.absorb(piece.sheet, piece.mode, piece.opacity);
        continue;
      }
      if (flat) yield { name, sheet: flat, mode: 'normal', opacity: 1 };
      flat = undefined;
      yield { ...piece, name: `${name}, ${piece.name}` };
    }
    if (flat) yield { name, sheet: flat, mode: 'normal', opacity: 1 };
  }

  async *#piecesOfAll(nodes: readonly ArtNode[]): AsyncGenerator<Piece> {
    for (const unit of unitsOf(nodes)) yield* this.piecesOf(unit);
  }

  /** The node with its masks and effects, at full opacity. */
  async #paint(node: ArtNode, clipped: readonly ArtNode[] = []): Promise<Sheet> {
    const sheet = this.#newSheet();
    if ('paint' in node) await node.paint(sheet);
    else {
      for await (const piece of this.#piecesOfAll(node.children)) sheet.absorb(piece.sheet, piece.mode, piece.opacity);
    }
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
export function blendWithin(base: Sheet, paint: Sheet, mode: Blend, opacity: number): void {
  if (mode === 'normal') return base.absorb(paint, 'source-atop', opacity);
  const colours = opaqueCopy(base);
  colours.absorb(paint, mode, opacity);
  base.absorb(colours, 'source-atop');
}
