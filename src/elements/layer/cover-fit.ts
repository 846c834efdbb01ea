import { coverScale } from '../../pose/cover.js';
import type { Formula } from '../../pose/formula.js';
import { listen, stopAll, type Stop } from '../../shared/listen.js';
import type { Length } from '../../shared/values.js';
import { warn } from '../../shared/warn.js';

/** Past this a picture is a blur, and its texture would exhaust a phone. */
const LARGEST_SCALE = 8;
/** Covers antialiasing, rounded sizes and the poses between those that were tried. */
const MARGIN_PX = 3;

function lengthInPx(layer: HTMLElement, length: Length, percentOfPx: number): number {
  if (typeof length === 'number') return length;
  const fontPx = (element: Element): number => parseFloat(getComputedStyle(element).fontSize);
  const units: Record<string, number> = {
    '%': percentOfPx / 100,
    em: fontPx(layer),
    rem: fontPx(document.documentElement),
    vw: innerWidth / 100,
    vh: innerHeight / 100,
  };
  // A preset may have summed two units.
  const parts = [...length.matchAll(/(-?[\d.]+(?:e[+-]\d+)?)([a-z%]+)/g)];
  return parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (units[unit] ?? 1), 0);
}

/** Calls back with the scale that a `cover` layer needs: before the next paint, and after every resize. */
export function fitCover(
  layer: HTMLElement,
  stack: HTMLElement,
  formula: Formula,
  onScale: (scale: number) => void,
): Stop {
  function measure(): void {
    const size = [layer.offsetWidth, layer.offsetHeight] as const;
    if (!size[0] || !size[1]) return;
    const needed = coverScale(formula, {
      frame: [stack.clientWidth, stack.clientHeight],
      layer: size,
      toPx: (length, axis) => lengthInPx(layer, length, size[axis] ?? 0),
    });
    if (needed > LARGEST_SCALE)
      warn(layer, 'cover: it moves or turns too far to hide its edges. Reduce its offsets or rotations.');
    onScale(needed < 1.00001 ? 1 : Math.min(needed + MARGIN_PX / Math.min(...size), LARGEST_SCALE));
  }

  const observer = new ResizeObserver(measure);
  for (const element of [layer, stack]) observer.observe(element);
  // `::slotted` cannot reach the image in a <picture>. An animation can, and changes none of its attributes.
  const fill = layer
    .querySelector(':scope > picture > img')
    ?.animate({ width: '100%', height: '100%', objectFit: 'cover' }, { fill: 'forwards' });
  return stopAll(
    () => observer.disconnect(),
    () => fill?.cancel(),
    listen(window, 'resize', measure),
  );
}
