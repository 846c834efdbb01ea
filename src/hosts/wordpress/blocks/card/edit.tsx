import { BlockControls, InspectorControls, useInnerBlocksProps, type Template } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { ColorPalette, PanelBody, ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { DARK_COLORS } from '../../editor/colors.js';
import { RangeControl, ToggleControl } from '../../editor/controls.js';
import { useHasSelectionInside } from '../../editor/inner-blocks.js';
import { useElementBlockProps } from '../../editor/custom-elements.js';
import { StackMotionPanel } from '../../editor/stack-motion.js';
import { AltControl, EditedPicture, PictureButton, pictureOf, replacing } from '../../editor/picture.js';
import { LinkButton, useTitleAsLinkText } from './link.js';
import { Card, CONTENT, PICTURE_CLASS, type CardAttributes } from './markup.js';

const TEMPLATE: Template = [
  ['core/heading', { level: 3, placeholder: __('Title', 'xl-stack') }],
  ['core/paragraph', { placeholder: __('A line or two about it', 'xl-stack') }],
];

const COLORS = [
  ...DARK_COLORS,
  { name: __('Amber', 'xl-stack'), color: '#fbbf24' },
  { name: __('Paper', 'xl-stack'), color: '#f5f1e8' },
];

const CardSettings: FC<EditProps<CardAttributes>> = ({ attributes, setAttributes }) => (
  <InspectorControls>
    <PanelBody title={__('Card', 'xl-stack')}>
      <RangeControl
        label={__('Tilt (degrees)', 'xl-stack')}
        min={0}
        max={25}
        value={attributes.tilt}
        onChange={(tilt) => tilt !== undefined && setAttributes({ tilt })}
      />
      <ToggleControl
        label={__('Glare', 'xl-stack')}
        checked={attributes.hasGlare}
        onChange={(hasGlare) => setAttributes({ hasGlare })}
      />
      {attributes.url && <AltControl alt={attributes.alt} onChange={setAttributes} />}
    </PanelBody>
    <PanelBody title={__('Color', 'xl-stack')}>
      <ColorPalette colors={COLORS} value={attributes.color} onChange={(color) => setAttributes({ color })} />
    </PanelBody>
    <StackMotionPanel attributes={attributes} setAttributes={setAttributes} />
  </InspectorControls>
);

export const Edit: FC<EditProps<CardAttributes>> = (props) => {
  const { attributes, setAttributes, clientId } = props;
  const isEditingContent = useHasSelectionInside(clientId);
  const contentProps = useInnerBlocksProps(CONTENT, { template: TEMPLATE });
  useTitleAsLinkText(props);
  return (
    <div {...useElementBlockProps()}>
      <BlockControls group="other">
        <LinkButton {...props} />
        <PictureButton
          isInToolbar
          label={attributes.url ? __('Replace picture', 'xl-stack') : __('Add a picture', 'xl-stack')}
          onSelect={(media) => setAttributes(replacing(attributes, pictureOf(media, 'large')))}
        />
        {attributes.url && (
          <ToolbarButton onClick={() => setAttributes({ id: undefined, url: undefined, alt: '' })}>
            {__('Remove picture', 'xl-stack')}
          </ToolbarButton>
        )}
      </BlockControls>
      <CardSettings {...props} />
      <Card
        attributes={attributes}
        picture={<EditedPicture picture={attributes} className={PICTURE_CLASS} />}
        contentProps={contentProps}
        isStill={isEditingContent}
      />
    </div>
  );
};
