import { BlockControls, InspectorControls } from '@wordpress/block-editor';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC, PropsWithChildren } from 'react';
import { AltControl, PictureButton, pictureOf, replacing, type PictureAttributes } from './picture.js';

interface PictureSettingsProps {
  picture: PictureAttributes;
  onChange(changes: Partial<PictureAttributes>): void;
}

/** The toolbar and sidebar of a block that is one picture: a layer or a slide. */
export const PictureSettings: FC<PropsWithChildren<PictureSettingsProps>> = ({ picture, onChange, children }) => (
  <>
    <BlockControls group="other">
      <PictureButton
        isInToolbar
        label={picture.url ? __('Replace', 'xl-stack') : __('Choose a picture', 'xl-stack')}
        onSelect={(media) => onChange(replacing(picture, pictureOf(media)))}
      />
    </BlockControls>
    <InspectorControls>
      <PanelBody title={__('Settings', 'xl-stack')}>
        {children}
        <AltControl alt={picture.alt} onChange={onChange} />
      </PanelBody>
    </InspectorControls>
  </>
);
