// What comes of reading a layered file, whatever its format.
import { MOST_LAYERS, type Blend, type Placement } from '../design/design.js';
import { FileProblem } from '../file-problem.js';
import type { Box, Size } from '../images/canvas.js';
import type { Losses } from './losses.js';

/** A trimmed picture, which becomes one layer of the stack. */
export interface Cutout {
  readonly name: string;
  /** Tells it from every other cutout of the file, and stays the same in a newer copy. */
  readonly path: readonly string[];
  readonly canSplit: boolean;
  readonly blob: Blob;
  readonly blend: Blend;
  readonly opacity: number;
  readonly placement: Placement;
  /** Rises from back to front. The pieces of one group share it, and so move as one. */
  readonly plane: number;
}

export interface Artwork {
  /** At its size for the web. */
  readonly size: Size;
  /** From back to front. */
  readonly cutouts: readonly Cutout[];
  /** Each completes "Not kept: …". */
  readonly losses: readonly string[];
  /** Visible layers with nothing in them, which are left out. */
  readonly emptyNames: readonly string[];
  /** Nothing in it is cut off by its edge, so its layers may move past that. */
  readonly isFreeStanding?: boolean;
}

/** Where `box` lies in `frame`, which is the artwork's own rectangle. */
export function placementOf(box: Box, frame: Box): Placement {
  const percent = (px: number, ofPx: number): number => Number(((100 * px) / ofPx).toFixed(3));
  return {
    left: percent(box.x - frame.x, frame.width),
    top: percent(box.y - frame.y, frame.height),
    width: percent(box.width, frame.width),
  };
}

/** Says why a file gave no cutout. */
export function nothingToShow(losses: Losses, visibleCount: number): FileProblem {
  if (!losses.isEmpty) return new FileProblem(`it holds only what cannot be kept: ${losses.phrases.join('; ')}`);
  if (visibleCount === 0) return new FileProblem('it has no visible layer');
  return new FileProblem('none of its visible layers has anything on the canvas');
}

export const SPLIT_LOSS = 'the exact look of a split group (its opacity, blending and effects now act on each layer)';

/** Takes out of a list that is too long for a stack the layers that have to be merged into one. */
export function takeFarthest<Layer>(layers: Layer[], losses: Losses): Layer[] {
  const farthest = layers.splice(0, layers.length - MOST_LAYERS + 1);
  losses.add(`more than ${MOST_LAYERS} layers (the ${farthest.length} farthest are now one)`);
  return farthest;
}

export function mergedIdentity(count: number): Pick<Cutout, 'name' | 'path' | 'canSplit'> {
  return { name: `${count} farthest layers`, path: ['Farthest layers'], canSplit: false };
}
