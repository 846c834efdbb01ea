import type { Picture } from '../../formats/theme/pictures.js';

/** The viewport and the moment to draw. Lengths are in the pixels of the theme's images, from the view's top left. */
export interface View {
  width: number;
  height: number;
  timeMs: number;
  /** −1 shows the floor's left end, and 1 its right end. */
  pan: number;
}

export interface SpritePainter<Image> {
  /** Stretches a picture over the whole view. */
  stretch(picture: Picture<Image>): void;
  /** Draws a picture. Returns false once the limit on draws in a frame is reached. */
  place(picture: Picture<Image>, x: number, y: number, isMirrored?: boolean): boolean;
}

/** Paints one line of the script. `scrolled` is how far the pan has moved it to the left. */
export type PaintLine<Image> = (view: View, painter: SpritePainter<Image>, scrolled: number) => void;

/** The scene's dimensions, which its first floor sets. */
export interface World {
  width: number;
  /** From the bottom of the view up to where things stand. */
  groundHeight: number;
}

/** Brings a value into 0…`period`. */
export function wrap(value: number, period: number): number {
  return value - period * Math.floor(value / period);
}

/** How far something has gone by the view's time. */
export function travelled(pixelsPerSecond: number, { timeMs }: View): number {
  return (pixelsPerSecond * timeMs) / 1000;
}
