import { InnerBlocks, useBlockProps, type BlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC, PropsWithChildren } from 'react';
import { booleanAttribute } from '../../editor/custom-elements.js';
import { heightStyle, type Height } from '../../editor/height.js';
import { motionAttributes, type StackMotion } from '../../editor/stack-motion.js';
import { overlayProps, type Overlay } from './overlay.js';

export interface StackAttributes extends StackMotion, Height, Overlay {
  preset: string;
  fit: 'cover' | 'contain';
  scrollRest: string;
  isAligned: boolean;
  isClipped: boolean;
}

/** Percentages of the width look the same on every screen. They are negative so that far layers lag behind the scroll. */
const LAYERED_TRAVEL = { 'offset-base': '-1%', 'offset-increment': '-1.5%' };

/** These presets are made for small pictures. At a page's width they would swing out of the stack, or past the eye. */
const CLIPPED_INTENSITY: Record<string, number> = { auto: 0.7, wiggler: 0.3, deep: 0.2, pane: 0.12 };

export function wrapperProps(attributes: StackAttributes): BlockProps {
  const overlay = overlayProps(attributes);
  return { ...overlay, style: { ...heightStyle(attributes), ...overlay.style } };
}

export const Stack: FC<PropsWithChildren<{ attributes: StackAttributes; isStill?: boolean }>> = ({
  attributes,
  isStill,
  children,
}) => {
  const { preset, fit, scrollRest, isAligned, isClipped } = attributes;
  return (
    <xl-stack
      preset={preset}
      fit={fit}
      {...(preset === 'layered' && LAYERED_TRAVEL)}
      {...motionAttributes(attributes, isStill, isClipped ? CLIPPED_INTENSITY[preset] : 1)}
      scroll-rest={scrollRest === 'middle' ? undefined : scrollRest}
      aligned={booleanAttribute(isAligned)}
      clip={booleanAttribute(isClipped)}
    >
      {children}
    </xl-stack>
  );
};

export const save: FC<SaveProps<StackAttributes>> = ({ attributes }) => (
  <div {...useBlockProps.save(wrapperProps(attributes))}>
    <Stack attributes={attributes}>
      <InnerBlocks.Content />
    </Stack>
  </div>
);
