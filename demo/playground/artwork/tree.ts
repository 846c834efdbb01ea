// A layered file, in bitmaps. Hidden layers are left out, and pixels are decoded only as they are painted.
import { FileProblem } from '../file-problem.js';
import type { Size } from '../images/canvas.js';
import type { Losses } from './losses.js';
import { isCut, type Mode } from './modes.js';
import type { Sheet } from './sheet.js';

/** Paints on a blank sheet. */
export type Paint = (sheet: Sheet) => Promise<void> | void;

interface Common {
  readonly name: string;
  readonly opacity: number;
  readonly mode: Mode;
  /** Shows only where the nearest unclipped layer beneath it does. */
  readonly isClipped: boolean;
  /** Its blend mode is for itself alone, and not for the layers that are clipped to it. */
  readonly blendsClippedApart?: boolean;
  /** The layer shows where all of these are opaque. */
  readonly masks: readonly Paint[];
  /** Adds shadows and the like to the masked layer, and releases the sheet that it is given. */
  readonly addEffects?: (sheet: Sheet) => Sheet;
}

export interface Leaf extends Common {
  readonly paint: Paint;
}

export interface Group extends Common {
  /** From back to front. */
  readonly children: readonly ArtNode[];
  /** Whether its children blend with what lies beneath the group. */
  readonly passesThrough: boolean;
  readonly isArtboard?: boolean;
}

export type ArtNode = Leaf | Group;

export interface ArtFile {
  readonly size: Size;
  /** From back to front. */
  readonly nodes: readonly ArtNode[];
  readonly colourProfile?: Uint8Array;
  /** Painting may add to these. */
  readonly losses: Losses;
}

const MAX_LAYERS_IN_FILE = 2000;

/** Whether something in the group would blend with what lies beneath the group, if the group passes that through. */
export function hasBlendingChild({ children }: Group): boolean {
  return children.some((child) => {
    if (child.isClipped || isCut(child.mode)) return false;
    return child.mode !== 'normal' || ('children' in child && child.passesThrough && hasBlendingChild(child));
  });
}

export function countOf(nodes: readonly ArtNode[]): number {
  return nodes.reduce((count, node) => count + 1 + ('children' in node ? countOf(node.children) : 0), 0);
}

export function checkLayerCount(count: number): void {
  if (count > MAX_LAYERS_IN_FILE) throw new FileProblem(`it has more than ${MAX_LAYERS_IN_FILE} visible layers`);
}
