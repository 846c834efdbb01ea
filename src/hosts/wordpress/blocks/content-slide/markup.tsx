import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import type { FC } from 'react';
import { customElementProps } from '../../editor/custom-elements.js';

export const CONTENT = { className: 'xl-slide-content' };

export const save: FC = () => (
  <xl-slide {...customElementProps(useBlockProps.save())}>
    <div {...useInnerBlocksProps.save(CONTENT)} slot="caption" />
  </xl-slide>
);
