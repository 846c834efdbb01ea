// A layer's depth, from 0 (far away, still) to 100 (close, moving most). It is stored as the layer's offsets.
import type { Attributes, Design, Layer } from './design.js';

/** The offset at a depth of 100, as a share of the layer's size. Layered files have this much bleed. */
const FULL_OFFSET_PERCENT = 4;
const VERTICAL_SHARE = 0.7;
const FARTHEST_AUTO_DEPTH = 10;
const NEAREST_AUTO_DEPTH = 75;
/** Near things differ in their motion more than far ones. */
const DEPTH_CURVE = 1.5;

function offsetsAt(depth: number): Attributes {
  const percent = (FULL_OFFSET_PERCENT * depth) / 100;
  const against = (amount: number): string => `${-Number(amount.toFixed(2))}%`;
  return { 'x-offset': against(percent), 'y-offset': against(percent * VERTICAL_SHARE) };
}

/** Spreads the layers whose depth nobody has set from back to front. */
export function withAutoDepths(design: Design): Design {
  const planes = design.layers.filter(({ autoDepth }, index) => index === 0 || autoDepth !== 'behind');
  let depth = 0;
  const layers = design.layers.map((layer): Layer => {
    if (planes.includes(layer)) {
      const nearness = planes.length > 1 ? planes.indexOf(layer) / (planes.length - 1) : 0.5;
      depth = Math.round(FARTHEST_AUTO_DEPTH + (NEAREST_AUTO_DEPTH - FARTHEST_AUTO_DEPTH) * nearness ** DEPTH_CURVE);
    }
    return layer.autoDepth ? { ...layer, attributes: { ...layer.attributes, ...offsetsAt(depth) } } : layer;
  });
  return { ...design, layers };
}
