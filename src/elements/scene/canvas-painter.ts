import type { ThemePicture } from '../../formats/theme/pictures.js';
import type { SpritePainter } from './view.js';

/** Twice the limit on instances. Only tiling at an absurd scale reaches it, which would otherwise hang the page. */
const MAX_DRAWS_PER_FRAME = 100_000;

/** Paints one frame. `scale` is the number of canvas pixels to a pixel of the theme. */
export function canvasPainter(context: CanvasRenderingContext2D, scale: number): SpritePainter<CanvasImageSource> {
  const { width: canvasWidth, height: canvasHeight } = context.canvas;
  let drawCount = 0;
  context.clearRect(0, 0, canvasWidth, canvasHeight);
  context.imageSmoothingEnabled = false;
  return {
    stretch({ image }: ThemePicture<CanvasImageSource>) {
      context.imageSmoothingEnabled = true;
      context.drawImage(image, 0, 0, canvasWidth, canvasHeight);
      context.imageSmoothingEnabled = false;
    },
    place(picture, x, y, isMirrored) {
      // Whole pixels keep edges sharp, and rounding sizes up leaves no seam between joined pictures.
      const left = Math.round(x * scale);
      const top = Math.round(y * scale);
      const width = Math.ceil(picture.width * scale);
      const height = Math.ceil(picture.height * scale);
      const isInView = left < canvasWidth && left + width > 0 && top < canvasHeight && top + height > 0;
      if (isInView && isMirrored) {
        context.scale(-1, 1);
        context.drawImage(picture.image, -left - width, top, width, height);
        context.scale(-1, 1);
      } else if (isInView) {
        context.drawImage(picture.image, left, top, width, height);
      }
      drawCount++;
      return drawCount < MAX_DRAWS_PER_FRAME;
    },
  };
}
