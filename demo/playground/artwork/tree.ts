// A layered file, whatever its format. Hidden layers are left out, and pixels are decoded only as they are painted.
import type { Blend } from '../design/design.js';
import { FileProblem } from '../file-problem.js';
import type { Size } from '../images/canvas.js';
import type { Cut } from './cuts.js';
import type { Losses } from './losses.js';
import type { Sheet } from './sheet.js';

/** Paints on a blank sheet. */
export type Paint = (sheet: Sheet) => Promise<void> | void;

interface Common {
  readonly name: string;
  readonly opacity: number;
  readonly mode: Blend | Cut;
  /** Shows only where the nearest unclipped layer beneath it does. */
  readonly isClipped: boolean;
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

const LONGEST_SIDE_PX = 16_384;
const MOST_MEGAPIXELS = 100;
const MOST_NODES = 2000;

/** For the canvas and for each layer. Call it before spending the memory. */
export function checkSize({ width, height }: Size, what: string): void {
  if (Math.max(width, height) <= LONGEST_SIDE_PX && width * height <= MOST_MEGAPIXELS * 1e6) return;
  const limit = `${MOST_MEGAPIXELS} megapixels and ${LONGEST_SIDE_PX} px a side`;
  throw new FileProblem(`${what} is ${width} × ${height} px, and the limit is ${limit}`);
}

function countOf(nodes: readonly ArtNode[]): number {
  return nodes.reduce((count, node) => count + 1 + ('children' in node ? countOf(node.children) : 0), 0);
}

export function checkCount(nodes: readonly ArtNode[]): void {
  if (countOf(nodes) > MOST_NODES) throw new FileProblem(`it has more than ${MOST_NODES} visible layers`);
}
