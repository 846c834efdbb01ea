export interface BoxSize {
  width: number;
  height: number;
}

/** A canvas's size in its own pixels. */
export interface CanvasSize extends BoxSize {
  /** Canvas pixels to a pixel of the theme. */
  scale: number;
}

/** The automatic scale shows about this much of a theme: three floors in height, and a quarter of one in width. */
const FIT_HEIGHT = 240;
const FIT_WIDTH = 168;
/** A ratio of 3 would more than double the pixels to fill, and pixel art would look no better. */
const MAX_PIXEL_RATIO = 2;
const MAX_CANVAS_SIDE_PX = 4096;

/** `box` is in CSS pixels, and `pixelScale` is the element's attribute. */
export function resolutionFor(box: BoxSize, devicePixelRatio: number, pixelScale: number | undefined): CanvasSize {
  const pixelRatio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO, MAX_CANVAS_SIDE_PX / Math.max(box.width, box.height));
  const width = Math.round(box.width * pixelRatio);
  const height = Math.round(box.height * pixelRatio);
  if (pixelScale) return { width, height, scale: pixelScale * pixelRatio };

  const fit = Math.min(height / FIT_HEIGHT, width / FIT_WIDTH);
  // A whole number keeps every pixel of the theme the same size.
  return { width, height, scale: fit < 1 ? fit : Math.round(fit) };
}
