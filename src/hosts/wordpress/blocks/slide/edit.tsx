import { RichText, useBlockProps } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { customElementProps } from '../../editor/custom-elements.js';
import { PictureSettings } from '../../editor/picture-settings.js';
import { EditedPicture } from '../../editor/picture.js';
import type { SlideAttributes } from './markup.js';

export const Edit: FC<EditProps<SlideAttributes>> = ({ attributes, setAttributes, isSelected }) => (
  <xl-slide {...customElementProps(useBlockProps())}>
    <PictureSettings picture={attributes} onChange={setAttributes} />
    <EditedPicture picture={attributes} />
    {(isSelected || attributes.caption) && (
      <div className="xl-slide-caption" slot="caption">
        <RichText
          tagName="div"
          placeholder={__('Add a caption', 'xl-stack')}
          value={attributes.caption}
          onChange={(caption) => setAttributes({ caption })}
        />
      </div>
    )}
  </xl-slide>
);
