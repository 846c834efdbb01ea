import { useBlockProps, useInnerBlocksProps, type BlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC } from 'react';
import { depthAttributes, type Depth } from '../../editor/depth.js';
import { customElementProps } from '../../editor/custom-elements.js';

export interface ContentLayerAttributes extends Depth {
  verticalAlignment: string;
}

interface ContentLayerProps {
  attributes: ContentLayerAttributes;
  blockProps: BlockProps;
  contentProps: BlockProps;
}

export const CONTENT = { className: 'xl-layer-content' };

/** An `<x-layer>`, so that the stack's `fit` does not enlarge its text. */
export const ContentLayer: FC<ContentLayerProps> = ({ attributes, blockProps, contentProps }) => (
  <x-layer
    {...customElementProps(blockProps)}
    {...depthAttributes(attributes)}
    data-vertical={attributes.verticalAlignment}
  >
    <div {...contentProps} />
  </x-layer>
);

export const save: FC<SaveProps<ContentLayerAttributes>> = ({ attributes }) => (
  <ContentLayer
    attributes={attributes}
    blockProps={useBlockProps.save()}
    contentProps={useInnerBlocksProps.save(CONTENT)}
  />
);
