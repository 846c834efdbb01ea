// A layer's depth, from 0 (far away, still) to 100 (close, moving most). It is stored as the layer's attributes.
import { isOn, type Attributes, type Design, type Layer } from './design.js';

/** The offset at a depth of 100, in each unit. Layered files have 4% of bleed, and a page is 1200 px wide. */
const FULL_OFFSET = { '%': 4, px: 48 };
const VERTICAL_SHARE = 0.7;
/** A 3D photo's `strength` at a depth of 100, and where it is not set. */
const FULL_STRENGTH = 0.1;
const DEFAULT_STRENGTH = 0.04;

const FARTHEST_AUTO_DEPTH = 10;
export const NEAREST_AUTO_DEPTH = 75;
/** Near things differ in their motion more than far ones. */
const DEPTH_CURVE = 1.5;

const numberIn = (text = ''): number => parseFloat(text.replace(',', '.').replace('−', '-')) || 0;

function depthOfOffset(text = ''): number {
  return (100 * Math.abs(numberIn(text))) / FULL_OFFSET[text.includes('%') ? '%' : 'px'];
}

export function depthOf({ tag, attributes }: Layer): number {
  const { strength = `${DEFAULT_STRENGTH}`, 'x-offset': x, 'y-offset': y } = attributes;
  if (tag === 'xl-photo') return Math.round((100 * numberIn(strength)) / FULL_STRENGTH);
  return Math.round(depthOfOffset(x) || depthOfOffset(y) / VERTICAL_SHARE);
}

/** `direction` is −1 for a layer that moves against the pointer, as a view through a window does. */
function offsetsAt({ attributes, placement }: Layer, depth: number, direction = -1): Attributes {
  // A percentage is of the layer's own size, so it serves only a layer that is as large as the stack.
  const unit = placement || isOn(attributes.cover) ? '%' : 'px';
  const offset = (share: number): string =>
    `${Number(((direction * FULL_OFFSET[unit] * depth * share) / 100).toFixed(2))}${unit}`;
  return { 'x-offset': offset(1), 'y-offset': offset(VERTICAL_SHARE) };
}

/** The changes that set a layer's depth. The order of layers then no longer affects it. */
export function atDepth(layer: Layer, depth: number): Partial<Layer> {
  const { tag, attributes } = layer;
  const changed =
    tag === 'xl-photo'
      ? { strength: `${Number(((FULL_STRENGTH * depth) / 100).toFixed(4))}` }
      : offsetsAt(layer, depth, numberIn(attributes['x-offset']) > 0 ? 1 : -1);
  return { attributes: { ...attributes, ...changed }, autoDepth: undefined };
}

/** Spreads the layers whose depth nobody has set from back to front. */
export function withAutoDepths(design: Design): Design {
  const planes = design.layers.filter(({ autoDepth }, index) => index === 0 || autoDepth !== 'behind');
  let depth = 0;
  const layers = design.layers.map((layer): Layer => {
    if (!layer.autoDepth) {
      depth = depthOf(layer);
      return layer;
    }
    if (planes.includes(layer)) {
      const nearness = planes.length > 1 ? planes.indexOf(layer) / (planes.length - 1) : 0.5;
      depth = Math.round(FARTHEST_AUTO_DEPTH + (NEAREST_AUTO_DEPTH - FARTHEST_AUTO_DEPTH) * nearness ** DEPTH_CURVE);
    }
    return { ...layer, attributes: { ...layer.attributes, ...offsetsAt(layer, depth) } };
  });
  return { ...design, layers };
}
