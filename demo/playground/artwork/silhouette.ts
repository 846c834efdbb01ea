// Sheets of which only the transparency counts: what shadows, glows and strokes are made from.
import type { Sheet } from './sheet.js';

const MOST_DIRECTIONS = 24;

export function inverseOf(silhouette: Sheet): Sheet {
  const inverse = silhouette.blank();
  inverse.fill('#000');
  inverse.draw(silhouette, 'destination-out');
  return inverse;
}

/** Grows it in place by `radiusPx`, with copies in a ring. Each ring may be as wide as what it has grown by so far. */
export function grow(silhouette: Sheet, radiusPx: number): void {
  let grownPx = 0;
  while (radiusPx - grownPx >= 0.5) {
    const stepPx = Math.min(radiusPx - grownPx, 1 + 2 * grownPx);
    const directions = Math.min(8 * Math.ceil(stepPx), MOST_DIRECTIONS);
    const before = silhouette.copy();
    for (let direction = 0; direction < directions; direction++) {
      const angle = (2 * Math.PI * direction) / directions;
      const [x, y] = [Math.round(stepPx * Math.cos(angle)), Math.round(stepPx * Math.sin(angle))];
      silhouette.context.drawImage(before.context.canvas, x, y);
    }
    before.release();
    grownPx += stepPx;
  }
}

export interface Shadow {
  readonly colour: string;
  readonly blurPx: number;
  readonly x: number;
  readonly y: number;
}

/** The shadow alone. Safari's canvas has no filters, but it has shadows. */
export function shadowOf(silhouette: Sheet, { colour, blurPx, x, y }: Shadow): Sheet {
  const shadow = silhouette.blank();
  const { context } = shadow;
  const outOfSightPx = context.canvas.width;
  context.save();
  context.shadowColor = colour;
  context.shadowBlur = blurPx;
  context.shadowOffsetX = x + outOfSightPx;
  context.shadowOffsetY = y;
  context.drawImage(silhouette.context.canvas, -outOfSightPx, 0);
  context.restore();
  return shadow;
}
