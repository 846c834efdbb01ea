import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { PercentControl, ToggleControl } from '../../editor/controls.js';
import { StackMotionPanel } from '../../editor/stack-motion.js';
import { AltControl } from '../../editor/picture.js';
import { DepthMapButtons, type PhotoProps } from './depth-map.js';

export const PhotoSettings: FC<PhotoProps> = (props) => {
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
        <DepthMapButtons {...props} />
      </PanelBody>
      <StackMotionPanel attributes={attributes} setAttributes={setAttributes} />
    </InspectorControls>
  );
};
