// How far one layer of a stack moves.
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { RangeControl } from './controls.js';
import { booleanAttribute } from './custom-elements.js';

export interface Depth {
  /** 0 is still, and n is the preset's nth position. Without it, the layer's order decides. */
  depth?: number;
}

export const MAX_DEPTH = 10;

export function depthAttributes({ depth }: Depth): object {
  return { 'data-xl-static': booleanAttribute(depth === 0), 'data-xl-index': depth ? depth - 1 : undefined };
}

export const DepthControl: FC<Depth & { onChange(changes: Depth): void }> = ({ depth, onChange }) => (
  <RangeControl
    label={__('Depth', 'xl-stack')}
    help={__(
      'A deeper layer moves farther, and 0 keeps it still. Empty, it follows the order of the layers.',
      'xl-stack',
    )}
    min={0}
    max={MAX_DEPTH}
    allowReset
    value={depth}
    onChange={(depth) => onChange({ depth })}
  />
);
