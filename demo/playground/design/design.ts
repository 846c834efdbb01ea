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
  /** A layer out of a layered file has a place, and may have the other two. */
  readonly placement?: Placement;
  readonly blend?: Blend;
  readonly opacity?: number;
  /** Until someone sets its offsets, they follow its place in the `order`, or are those of the layer `behind` it. */
  readonly autoDepth?: 'order' | 'behind';
  readonly attributes: Attributes;
}

export interface Design {
  readonly heightPx: number;
  /** The proportions of a photo or a layered file. The stack keeps them, and `heightPx` is the most that it grows to. */
  readonly shape?: Size;
  readonly attributes: Attributes;
  /** From back to front. */
  readonly layers: readonly Layer[];
}

// Links hold these, so a limit may grow but never shrink.
export const MOST_LAYERS = 32;
export const MOST_CHARACTERS = 500;
export const LARGEST_SIZE_PX = 4000;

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

export function hasPhoto({ layers }: Design): boolean {
  return layers.some(({ tag }) => tag === 'xl-photo');
}

export function shaped({ width, height }: Size): Pick<Design, 'shape' | 'heightPx'> {
  return { shape: { width, height }, heightPx: Math.min(height, SHAPED_HEIGHT_PX) };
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
