// A frame cannot follow the scroll of the page around it, so an embed plays a scroll design by itself.
import type { Attributes, Design } from '../design/design.js';
import { followsScroll } from '../design/layout.js';
import { inputsOf } from '../design/motion.js';

/** A circle passes through every position that the scroll would, there and back. */
const PLAYING: Attributes = { 'auto-path': 'circle', 'auto-period': '12000' };

function withoutScrollSignals(attributes: Attributes): Attributes {
  const { drive } = attributes;
  return drive ? { ...attributes, drive: drive.replace(/scroll-?([xy])/gi, '$1') } : attributes;
}

export function forFrame(design: Design): Design {
  if (!followsScroll(design)) return design;
  const inputs = new Set([...inputsOf(design).filter((input) => input !== 'scroll'), 'auto']);
  const others = Object.entries(design.attributes).filter(([name]) => !name.startsWith('scroll-'));
  return {
    ...design,
    attributes: { ...PLAYING, ...Object.fromEntries(others), inputs: [...inputs].join(' ') },
    layers: design.layers.map((layer) => ({ ...layer, attributes: withoutScrollSignals(layer.attributes) })),
  };
}
