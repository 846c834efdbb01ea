import type { ThemePicture } from '../../formats/theme/pictures.js';

/** The viewport and the moment to draw. Lengths are in the pixels of the theme's images, from the view's top left. */
export interface SceneView {
  width: number;
  height: number;
  timeMs: number;
  /** −1 shows the floor's left end, and 1 its right end. */
  pan: number;
}

export interface SpritePainter<Image> {
  /** Stretches a picture over the whole view. */
  stretch(picture: ThemePicture<Image>): void;
  /** Draws a picture. Returns false once the limit on draws in a frame is reached. */
  place(picture: ThemePicture<Image>, x: number, y: number, isMirrored?: boolean): boolean;
}

/** Paints one line of the script. `scrolled` is how far the pan has moved it to the left. */
export type PaintLine<Image> = (view: SceneView, painter: SpritePainter<Image>, scrolled: number) => void;

/** The scene's dimensions, which its first floor sets. */
export interface World {
  width: number;
  /** From the bottom of the view up to where things stand. */
  groundHeight: number;
}

/** How far something has gone by the view's time. */
export function travelled(pixelsPerSecond: number, { timeMs }: SceneView): number {
  return (pixelsPerSecond * timeMs) / 1000;
}
