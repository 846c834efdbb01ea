// An SVG in an <img> blends with nothing outside it. So what blends with the layers beneath has to be a layer itself.
import { covers } from '../artwork/compare.js';
import type { Sheet } from '../artwork/sheet.js';
import type { Blend } from '../design/design.js';
import type { SvgNode } from './outline.js';

export interface SvgPiece {
  /** The child that this is, if it had to be kept apart from the rest of its group. */
  readonly childName?: string;
  readonly elements: readonly Element[];
  readonly blend: Blend;
}

/** Two layers in one of these modes give the same picture whether or not they are first blended with each other. */
const ASSOCIATIVE_BLENDS: readonly Blend[] = ['normal', 'multiply', 'screen'];

function partsOf({ name, elements, blend, blendsThrough, children }: SvgNode): SvgPiece[] {
  return blendsThrough ? children.flatMap(partsOf) : [{ childName: name, elements, blend }];
}

/** Joins neighbours that blend alike. */
function joined(parts: readonly SvgPiece[]): SvgPiece[] {
  const runs: (SvgPiece & { elements: Element[] })[] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run?.blend === part.blend && ASSOCIATIVE_BLENDS.includes(part.blend)) run.elements.push(...part.elements);
    else runs.push({ ...part, elements: [...part.elements] });
  }
  return runs;
}

/** One piece, unless something in the node blends with what lies beneath the node. */
export async function piecesOf(
  node: SvgNode,
  draw: (elements: readonly Element[]) => Promise<Sheet>,
): Promise<SvgPiece[]> {
  if (!node.blendsThrough) return [{ elements: node.elements, blend: node.blend }];
  const pieces: SvgPiece[] = [];
  let flat: { elements: Element[]; sheet: Sheet } | undefined;
  for (const part of joined(partsOf(node))) {
    const sheet = await draw(part.elements);
    if (flat && (part.blend === 'normal' || covers(flat.sheet.pixels, sheet.pixels))) {
      flat.elements.push(...part.elements);
      flat.sheet.absorb(sheet);
    } else if (part.blend === 'normal') {
      flat = { elements: [...part.elements], sheet };
      pieces.push({ elements: flat.elements, blend: 'normal' });
    } else {
      flat?.sheet.release();
      flat = undefined;
      sheet.release();
      pieces.push(part);
    }
  }
  flat?.sheet.release();
  return pieces;
}
