// What the user is making. A design is never changed in place, so an old one can be kept for Undo.

export type LayerTag = 'x-layer' | 'p-layer';
export type Tag = 'xl-stack' | LayerTag;

/** The attributes that are set, as they are written in HTML. */
export type Attributes = Readonly<Record<string, string>>;

export interface Picture {
  /** `art` comes with the demo; `file` is the user's own. */
  readonly source: 'art' | 'file';
  readonly name: string;
  /** A file's contents. A link does not carry them. */
  readonly blob?: Blob;
}

export interface Layer {
  /** Tells layers apart while the page is open. */
  readonly id: number;
  readonly tag: LayerTag;
  readonly picture: Picture;
  readonly alt: string;
  /** Without one, the picture has its own size. */
  readonly widthPx?: number;
  readonly attributes: Attributes;
}

export interface Design {
  readonly heightPx: number;
  readonly attributes: Attributes;
  /** From back to front. */
  readonly layers: readonly Layer[];
}

// Links hold these, so a limit may grow but never shrink.
export const MOST_LAYERS = 32;
export const MOST_CHARACTERS = 500;
export const LARGEST_SIZE_PX = 4000;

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

export function missingNames({ layers }: Design): string[] {
  return layers.filter(({ picture }) => isMissing(picture)).map(({ picture }) => picture.name);
}

/** Undefined unsets the attribute. */
export function withAttribute(attributes: Attributes, name: string, value: string | undefined): Attributes {
  if (value !== undefined) return { ...attributes, [name]: value };
  return Object.fromEntries(Object.entries(attributes).filter(([other]) => other !== name));
}

export function withLayer(design: Design, id: number, changes: Partial<Layer>): Design {
  return { ...design, layers: design.layers.map((layer) => (layer.id === id ? { ...layer, ...changes } : layer)) };
}
