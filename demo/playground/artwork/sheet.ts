import type { Blend } from '../design/design.js';
import { drawSmoothly, fitted, newContext, pixelsOf, release } from '../images/canvas.js';
import type { Bitmap, Box, Size } from '../images/canvas.js';
import { BLEED_PERCENT } from './bleed.js';
import { linearDodge } from './linear-dodge.js';
import type { Cut, Mode } from './modes.js';

function operationOf(mode: Blend | Cut): GlobalCompositeOperation {
  if (mode === 'normal') return 'source-over';
  return mode === 'plus-lighter' ? 'lighter' : mode;
}

/** A transparent canvas for the whole artwork, at its size for the web, with the bleed around it. */
export class Sheet {
  readonly context: CanvasRenderingContext2D;
  /** Where the artwork is on the canvas. */
  readonly frame: Box;
  /** From the file's pixels to the canvas's. */
  readonly transform: DOMMatrix;
  readonly #fileSize: Size;

  constructor(fileSize: Size) {
    const { width, height } = fitted(fileSize);
    const bleedPx = (sidePx: number): number => Math.ceil((sidePx * BLEED_PERCENT) / 100) + 1;
    const [x, y] = [bleedPx(width), bleedPx(height)];
    this.#fileSize = fileSize;
    this.frame = { x, y, width, height };
    this.transform = new DOMMatrix([width / fileSize.width, 0, 0, height / fileSize.height, x, y]);
    this.context = newContext({ width: width + 2 * x, height: height + 2 * y });
  }

  /** Pixels of the canvas to one of the file. */
  get scale(): number {
    return this.transform.a;
  }

  get pixels(): ImageData {
    return pixelsOf(this.context);
  }

  /** Without the bleed. */
  get framePixels(): ImageData {
    const { x, y, width, height } = this.frame;
    return this.context.getImageData(x, y, width, height);
  }

  blank(): Sheet {
    return new Sheet(this.#fileSize);
  }

  copy(): Sheet {
    const copy = this.blank();
    copy.draw(this);
    return copy;
  }

  /** A box of the file, on whole pixels of the canvas, so that a hard edge stays hard. */
  boxOf({ x, y, width, height }: Box): Box {
    const start = this.transform.transformPoint({ x, y });
    const end = this.transform.transformPoint({ x: x + width, y: y + height });
    const [left, top] = [Math.round(start.x), Math.round(start.y)];
    return {
      x: left,
      y: top,
      width: Math.max(1, Math.round(end.x) - left),
      height: Math.max(1, Math.round(end.y) - top),
    };
  }

  /** Puts a bitmap at a point of the file, in place of what was there. */
  place(bitmap: Bitmap, x: number, y: number): void {
    const box = this.boxOf({ x, y, width: bitmap.width, height: bitmap.height });
    this.context.clearRect(box.x, box.y, box.width, box.height);
    drawSmoothly(this.context, bitmap, box);
  }

  fill(colour: string | CanvasGradient, mode: Blend | Cut = 'normal', opacity = 1): void {
    const { context } = this;
    this.#blending(mode, opacity, () => {
      context.fillStyle = colour;
      context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    });
  }

  draw(other: Sheet, mode: Mode = 'normal', opacity = 1): void {
    if (mode === 'linear-dodge') {
      const { pixels } = this;
      linearDodge(pixels.data, other.pixels.data, opacity);
      return this.context.putImageData(pixels, 0, 0);
    }
    this.#blending(mode, opacity, () => this.context.drawImage(other.context.canvas, 0, 0));
  }

  /** Draws a sheet that is needed no more. */
  absorb(other: Sheet, mode?: Mode, opacity?: number): void {
    this.draw(other, mode, opacity);
    other.release();
  }

  release(): void {
    release(this.context.canvas);
  }

  #blending(mode: Blend | Cut, opacity: number, paint: () => void): void {
    const { context } = this;
    context.save();
    context.globalCompositeOperation = operationOf(mode);
    context.globalAlpha = opacity;
    paint();
    context.restore();
  }
}
