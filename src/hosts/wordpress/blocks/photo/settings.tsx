import { InspectorControls } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { PercentControl, ToggleControl } from '../../editor/controls.js';
import { StackMotionPanel } from '../../editor/stack-motion.js';
import { AltControl, PictureButton, pictureOf } from '../../editor/picture.js';
import type { PhotoAttributes } from './markup.js';

export const DepthMapButton: FC<EditProps<PhotoAttributes>> = ({ attributes, setAttributes }) => (
  <PictureButton
    label={attributes.depthUrl ? __('Replace the depth map', 'xl-stack') : __('Choose a depth map', 'xl-stack')}
    onSelect={(media) => {
      const { id, url } = pictureOf(media, 'large');
      setAttributes({ depthId: id, depthUrl: url });
    }}
  />
);

export const PhotoSettings: FC<EditProps<PhotoAttributes>> = (props) => {
  const { attributes, setAttributes } = props;
  return (
    <InspectorControls>
      <PanelBody title={__('Photo', 'xl-stack')}>
        <PercentControl
          label={__('Strength', 'xl-stack')}
          maxPercent={12}
          value={attributes.strength}
          onChange={(strength) => setAttributes({ strength })}
        />
        <PercentControl
          label={__('Focus', 'xl-stack')}
          help={__('What stays still: 0 is the farthest point, and 100 the nearest.', 'xl-stack')}
          value={attributes.focus}
          onChange={(focus) => setAttributes({ focus })}
        />
        <AltControl alt={attributes.alt} onChange={setAttributes} />
      </PanelBody>
      <PanelBody title={__('Depth map', 'xl-stack')} initialOpen={false}>
        <ToggleControl
          label={__('Black is near', 'xl-stack')}
          help={__('Switch this if the photo looks inside out.', 'xl-stack')}
          checked={attributes.near === 'black'}
          onChange={(isBlack) => setAttributes({ near: isBlack ? 'black' : 'white' })}
        />
        <DepthMapButton {...props} />
      </PanelBody>
      <StackMotionPanel attributes={attributes} setAttributes={setAttributes} />
    </InspectorControls>
  );
};
