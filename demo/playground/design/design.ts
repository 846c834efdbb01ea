// What the user is making. A design is never changed in place, so an old one can be kept for Undo.
import type { Size } from '../images/canvas.js';
import type { Raster } from '../images/web-image.js';

export type LayerTag = 'x-layer' | 'p-layer' | 'xl-photo';
export type Tag = 'xl-stack' | LayerTag;

/** The attributes that are set, as they are written in HTML. */
export type Attributes = Readonly<Record<string, string>>;

export interface Original {
  readonly blob: Blob;
  /** Whether it is free of metadata and hidden content. If not, it never leaves the browser. */
  readonly isShareable: boolean;
}

export interface Picture {
  /** `art` comes with the demo; `file` is the user's own. */
  readonly source: 'art' | 'file';
  readonly name: string;
  /** The file that this was taken out of, as a layer of a PSD or the depth of a portrait is. */
  readonly from?: string;
  /** In a layered file, the names from its top level down to this layer or group. */
  readonly path?: readonly string[];
  /** Whether this is a group whose children could be layers of their own. */
  readonly canSplit?: boolean;
  /** The layered file, which is read again to split a group. */
  readonly original?: Original;
  /** A file's contents, fit for the web. A link does not carry them. */
  readonly blob?: Blob;
  readonly raster?: Raster;
  /** The size of a drawing or an animation, which has no `raster`. */
  readonly size?: Size;
}

/** Where a picture lies in the stack, in percent of the stack's size. */
export interface Placement {
  readonly left: number;
  readonly top: number;
  readonly width: number;
}

/** The values of CSS's `mix-blend-mode`. */
export const BLENDS = [
  ...['normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn', 'hard-light'],
  ...['soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity', 'plus-lighter'],
] as const;
export type Blend = (typeof BLENDS)[number];

export interface Layer {
  /** Tells layers apart while the page is open. */
  readonly id: number;
  readonly tag: LayerTag;
  readonly picture: Picture;
  readonly alt: string;
  /** Without one, the picture has its own size. */
  readonly widthPx?: number;
  /** An `xl-photo` has a depth map. */
  readonly map?: Picture;
  /** In a stack with a shape, a picture that does not cover it has a place. */
  readonly placement?: Placement;
  readonly blend?: Blend;
  readonly opacity?: number;
  /** Until someone sets its offsets, they follow its place in the `order`, or are those of the layer `behind` it. */
  readonly autoDepth?: 'order' | 'behind';
  /** Until someone sizes or places it, `arranged()` decides whether it covers the stack, and where it lies if not. */
  readonly autoLayout?: boolean;
  readonly attributes: Attributes;
}

/** What a layered file says about the look of a layer. */
export type Look = Pick<Layer, 'placement' | 'blend' | 'opacity'>;

/** A layer as its file had it. Whatever differs in the design is the user's tuning, which a newer copy keeps. */
export interface ImportedLayer extends Look, Pick<Picture, 'name' | 'from' | 'path'> {}

export interface Design {
  readonly heightPx: number;
  /** The proportions of the user's pictures. The stack keeps them, and `heightPx` is the most that it grows to. */
  readonly shape?: Size;
  readonly attributes: Attributes;
  /** From back to front. */
  readonly layers: readonly Layer[];
  /** The colour of the downloaded page, as `#rrggbb`. */
  readonly background?: string;
  /** From back to front. */
  readonly imported?: readonly ImportedLayer[];
}

// Links hold these, so a limit may grow but never shrink.
export const MOST_LAYERS = 32;
export const MOST_CHARACTERS = 500;
export const LARGEST_SIZE_PX = 4000;
export const FARTHEST_PERCENT = 1000;

const SHAPED_HEIGHT_PX = 720;
const OFF_WORDS = ['false', '0', 'off', 'no'];

let lastId = 0;

export function newLayer(fields: Pick<Layer, 'picture'> & Partial<Omit<Layer, 'id'>>): Layer {
  return { id: ++lastId, tag: 'x-layer', alt: '', attributes: {}, ...fields };
}

export function isSize(px: unknown): px is number {
  return typeof px === 'number' && Number.isInteger(px) && px >= 1 && px <= LARGEST_SIZE_PX;
}

/** One line that markup and URLs can hold: no control characters, and no half of a surrogate pair. */
export function plainText(text: string): string {
  return text.slice(0, MOST_CHARACTERS).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
}

export function isMissing({ source, blob }: Picture): boolean {
  return source === 'file' && !blob;
}

export function picturesOf({ layers }: Design): Picture[] {
  return layers.flatMap(({ picture, map }) => (map ? [picture, map] : [picture]));
}

/** The files that the user has to add. */
export function missingNames(design: Design): string[] {
  const missing = picturesOf(design).filter(isMissing);
  return [...new Set(missing.map(({ name, from }) => from ?? name))];
}

export function hasOwnPictures(design: Design): boolean {
  return picturesOf(design).some(({ source }) => source === 'file');
}

export function hasPhoto({ layers }: Design): boolean {
  return layers.some(({ tag }) => tag === 'xl-photo');
}

export function shaped({ width, height }: Size): Pick<Design, 'shape' | 'heightPx'> {
  const scale = Math.min(1, LARGEST_SIZE_PX / Math.max(width, height));
  const side = (px: number): number => Math.max(1, Math.round(px * scale));
  return { shape: { width: side(width), height: side(height) }, heightPx: Math.min(side(height), SHAPED_HEIGHT_PX) };
}

/** The design in another shape. A height that the user has set stays. */
export function reshaped(design: Design, size: Size): Design {
  const isHeightSet = design.shape && design.heightPx !== shaped(design.shape).heightPx;
  return { ...design, ...shaped(size), ...(isHeightSet && { heightPx: design.heightPx }) };
}

/** The size of the file that a picture came from. */
export function sizeOf({ raster, size }: Picture): Size | undefined {
  return raster?.natural ?? size;
}

/** Tools round the sizes that they export. */
const PROPORTION_TOLERANCE = 0.01;

export function haveSameProportions(one: Size, other: Size): boolean {
  return Math.abs((one.width * other.height) / (one.height * other.width) - 1) <= PROPORTION_TOLERANCE;
}

/** Rounded, and within what the stored forms accept. */
export function newPlacement(left: number, top: number, width: number): Placement {
  const percent = (value: number): number =>
    Number(Math.max(-FARTHEST_PERCENT, Math.min(value, FARTHEST_PERCENT)).toFixed(3)) || 0;
  return { left: percent(left), top: percent(top), width: percent(width) };
}

/** macOS spells accents in file names its own way. */
export function isSameName(one: string | undefined, other: string | undefined): boolean {
  return one?.normalize() === other?.normalize();
}

/** Reads a boolean attribute. */
export function isOn(value: string | undefined): boolean {
  return value !== undefined && !OFF_WORDS.includes(value.trim().toLowerCase());
}

/** Undefined unsets the attribute. */
export function withAttribute(attributes: Attributes, name: string, value: string | undefined): Attributes {
  if (value !== undefined) return { ...attributes, [name]: value };
  return Object.fromEntries(Object.entries(attributes).filter(([other]) => other !== name));
}

export function withLayer(design: Design, id: number, changes: Partial<Layer>): Design {
  return { ...design, layers: design.layers.map((layer) => (layer.id === id ? { ...layer, ...changes } : layer)) };
}
