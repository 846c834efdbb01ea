import { InnerBlocks, useBlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC, PropsWithChildren } from 'react';
import { heightStyle, type Height } from '../../editor/height.js';
import { motionAttributes, type StackMotion } from '../../editor/stack-motion.js';

export interface StackAttributes extends StackMotion, Height {
  preset: string;
  fit: 'cover' | 'contain';
  scrollRest: string;
}

/** Percentages of the width look the same on every screen. They are negative so that far layers lag behind the scroll. */
const LAYERED_TRAVEL = { 'offset-base': '-1%', 'offset-increment': '-1.5%' };

export const Stack: FC<PropsWithChildren<{ attributes: StackAttributes; isStill?: boolean }>> = ({
  attributes,
  isStill,
  children,
}) => {
  const { preset, fit, scrollRest } = attributes;
  return (
    <xl-stack
      preset={preset}
      fit={fit}
      {...(preset === 'layered' && LAYERED_TRAVEL)}
      {...motionAttributes(attributes, isStill)}
      scroll-rest={scrollRest === 'middle' ? undefined : scrollRest}
    >
      {children}
    </xl-stack>
  );
};

export const save: FC<SaveProps<StackAttributes>> = ({ attributes }) => (
  <div {...useBlockProps.save({ style: heightStyle(attributes) })}>
    <Stack attributes={attributes}>
      <InnerBlocks.Content />
    </Stack>
  </div>
);
