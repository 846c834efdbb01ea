import { useBlockProps } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import type { FC } from 'react';
import { depthAttributes, DepthControl } from '../../editor/depth.js';
import { PictureSettings } from '../../editor/picture-settings.js';
import { EditedPicture } from '../../editor/picture.js';
import type { PictureLayerAttributes } from './markup.js';

export const Edit: FC<EditProps<PictureLayerAttributes>> = ({ attributes, setAttributes }) => (
  <div {...useBlockProps()} {...depthAttributes(attributes)}>
    <PictureSettings picture={attributes} onChange={setAttributes}>
      <DepthControl depth={attributes.depth} onChange={setAttributes} />
    </PictureSettings>
    <EditedPicture picture={attributes} />
  </div>
);
