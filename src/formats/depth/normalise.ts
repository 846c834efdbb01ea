import type { DepthScale } from '../photo/nearness.js';
import { rangeOf, type Grid } from './grid.js';

/** A map that stays below this is in units such as millimetres, and has not been normalised. */
const MAX_MEASURED_VALUE = 0.5;

/** Stretches a 16-bit map over the range from 0 to 1, in place. A flat map is left as it is. */
export function normalise({ values }: Grid, near: DepthScale['near']): void {
  if (near === 'black') fillMissingDistances(values);
  const [min, max] = rangeOf(values);
  if (min === max) return;
  for (let at = 0; at < values.length; at++) values[at] = (values[at]! - min) / (max - min);
}

/** Depth sensors write 0 where they measured nothing, which would read as the nearest point of all. */
function fillMissingDistances(values: Float32Array): void {
  const measured = values.filter((value) => value > 0);
  const [min, max] = rangeOf(measured);
  // Where real distances run down to 0, there is no gap above it.
  const hasGapAboveZero = min > (max - min) / 100;
  if (!(min < max && max < MAX_MEASURED_VALUE && hasGapAboveZero)) return;
  let previous = measured[0]!;
  for (let at = 0; at < values.length; at++) previous = values[at] ||= previous;
}
