import { useBlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC } from 'react';
import { depthAttributes, type Depth } from '../../editor/depth.js';
import { SavedPicture, type PictureAttributes } from '../../editor/picture.js';

export type PictureLayerAttributes = PictureAttributes & Depth;

/** A plain child of the stack, so that it follows the stack's `fit`. */
export const save: FC<SaveProps<PictureLayerAttributes>> = ({ attributes }) => (
  <div {...useBlockProps.save()} {...depthAttributes(attributes)}>
    <SavedPicture picture={attributes} />
  </div>
);
