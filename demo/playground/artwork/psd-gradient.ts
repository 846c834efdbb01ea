import type { LayerEffectGradientOverlay } from 'ag-psd';
import { clamp, RADIANS_PER_DEGREE } from '../../../src/internal/math.js';
import { contentBox } from '../images/canvas.js';
import { cssColour } from './psd-pixels.js';
import type { Sheet } from './sheet.js';

/** A sheet filled with the gradient that lies over `content`. Undefined unless it is a plain linear or radial one. */
export function gradientOver(content: Sheet, overlay: LayerEffectGradientOverlay): Sheet | undefined {
  const { gradient, type = 'linear', angle = 90, scale = 1, reverse, align = true, offset } = overlay;
  if (gradient?.type !== 'solid' || (type !== 'linear' && type !== 'radial')) return undefined;
  const box = (align && contentBox(content.pixels)) || content.frame;
  const [x, y] = [box.x + box.width * (0.5 + (offset?.x ?? 0)), box.y + box.height * (0.5 + (offset?.y ?? 0))];
  const [right, down] = [Math.cos(angle * RADIANS_PER_DEGREE), -Math.sin(angle * RADIANS_PER_DEGREE)];
  const reachPx = (scale * Math.min(box.width / Math.abs(right), box.height / Math.abs(down))) / 2;

  function painted(stops: readonly (readonly [location: number, colour: string])[]): Sheet {
    const sheet = content.blank();
    const ramp =
      type === 'radial'
        ? sheet.context.createRadialGradient(x, y, 0, x, y, reachPx)
        : sheet.context.createLinearGradient(
            x - right * reachPx,
            y - down * reachPx,
            x + right * reachPx,
            y + down * reachPx,
          );
    for (const [location, colour] of stops) ramp.addColorStop(clamp(reverse ? 1 - location : location, 0, 1), colour);
    sheet.fill(ramp);
    return sheet;
  }

  if (!gradient.colorStops.every(({ color }) => cssColour(color))) return undefined;
  const colours = painted(gradient.colorStops.map(({ location, color }) => [location, cssColour(color)!]));
  const opacities = gradient.opacityStops.map(
    ({ location, opacity }) => [location, `rgb(0 0 0 / ${opacity})`] as const,
  );
  if (opacities.length > 0) colours.absorb(painted(opacities), 'destination-in');
  return colours;
}
