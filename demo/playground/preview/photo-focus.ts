import type { Layer } from '../design/design.js';
import { newContext } from '../images/canvas.js';
import { decode } from '../images/decode.js';

/** How near the photo is at a point, given as shares of its width and height: from 0, the farthest, to 1. */
export async function nearnessAt(
  { map, attributes }: Layer,
  across: number,
  down: number,
): Promise<number | undefined> {
  const image = map?.blob && (await decode(map.blob));
  if (!image) return undefined;
  const pixelAt = (share: number, sidePx: number): number =>
    Math.max(0, Math.min(Math.floor(share * sidePx), sidePx - 1));
  const context = newContext({ width: 1, height: 1 });
  context.drawImage(image, -pixelAt(across, image.width), -pixelAt(down, image.height));
  const [grey = 0] = context.getImageData(0, 0, 1, 1).data;
  const isBlackNear = attributes.near?.trim().toLowerCase() === 'black';
  return isBlackNear ? 1 - grey / 255 : grey / 255;
}
