import { RichText, useBlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC } from 'react';
import { customElementProps } from '../../editor/custom-elements.js';
import { SavedPicture, type PictureAttributes } from '../../editor/picture.js';

export interface SlideAttributes extends PictureAttributes {
  caption: string;
}

export const save: FC<SaveProps<SlideAttributes>> = ({ attributes }) => (
  <xl-slide {...customElementProps(useBlockProps.save())}>
    <SavedPicture picture={attributes} />
    {attributes.caption && (
      <RichText.Content tagName="div" className="xl-slide-caption" slot="caption" value={attributes.caption} />
    )}
  </xl-slide>
);
