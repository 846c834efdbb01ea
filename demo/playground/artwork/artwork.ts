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

type Identity = Pick<Cutout, 'name' | 'path' | 'canSplit' | 'plane'>;

/** The longest run of layers that come out of one group, as its start and its length. */
function longestRunOfSiblings(layers: readonly Identity[]): [start: number, length: number] {
  const parents = layers.map(({ path }) => JSON.stringify(path.slice(0, -1)));
  let longest: [number, number] = [0, 0];
  let start = 0;
  for (const [index, parent] of parents.entries()) {
    if (parent !== parents[start]) start = index;
    if (index - start + 1 > longest[1]) longest = [start, index - start + 1];
  }
  return longest;
}

/**
 * Shortens a list that is too long for a stack, by merging the farthest layers of the group that has the most. So
 * splitting a large group changes no layer outside it.
 */
export async function withinLayerLimit<Layer extends Identity>(
  layers: readonly Layer[],
  losses: Losses,
  merge: (farthest: readonly Layer[], identity: Identity) => Promise<Layer[]> | Layer[],
): Promise<readonly Layer[]> {
  if (layers.length <= MOST_LAYERS) return layers;
  const count = layers.length - MOST_LAYERS + 1;
  const [runStart, runLength] = longestRunOfSiblings(layers);
  const start = runLength >= count ? runStart : 0;
  const { path, plane } = layers[start]!;
  const parent = runLength >= count ? path.slice(0, -1) : [];
  const identity = { name: `${count} farthest layers`, path: [...parent, 'Farthest layers'], canSplit: false, plane };
  losses.add(`more than ${MOST_LAYERS} layers (the ${count} farthest are now one)`, parent.at(-1));
  const merged = await merge(layers.slice(start, start + count), identity);
  return [...layers.slice(0, start), ...merged, ...layers.slice(start + count)];
}
