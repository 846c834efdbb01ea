import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import type { FC } from 'react';
import { customElementProps } from '../../editor/custom-elements.js';
import { CONTENT } from './markup.js';

export const Edit: FC = () => (
  <xl-slide {...customElementProps(useBlockProps())}>
    <div {...useInnerBlocksProps(CONTENT, { template: [['core/paragraph']] })} slot="caption" />
  </xl-slide>
);
