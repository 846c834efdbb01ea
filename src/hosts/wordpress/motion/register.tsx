// Gives every block the Motion panel.
import { InspectorControls } from '@wordpress/block-editor';
import { getBlockType, registerBlockVariation } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { sampleUrl } from '../editor/samples.js';
import { MotionPanel, type MotionProps } from './panel.js';
import { useParallaxPreview } from './preview.js';
import { DEFAULT_PARALLAX, supportsMotion } from './settings.js';

const Motion: FC<MotionProps> = (props) => {
  const { name, clientId, attributes, isSelected } = props;
  useParallaxPreview(clientId, name, attributes);
  // Most text blocks have only styles. A panel among the settings would hide those behind a second tab.
  const group = getBlockType(name)?.category === 'text' ? 'styles' : undefined;
  return isSelected ? (
    <InspectorControls group={group}>
      <MotionPanel {...props} />
    </InspectorControls>
  ) : null;
};

addFilter('blocks.registerBlockType', 'xl-stack/motion', (blockType, name) =>
  supportsMotion(name, blockType.parent ?? [])
    ? { ...blockType, attributes: { ...blockType.attributes, xlMotion: { type: 'object' } } }
    : blockType,
);

addFilter<MotionProps>('editor.BlockEdit', 'xl-stack/motion', (BlockEdit) => (props) => {
  const blockType = getBlockType(props.name);
  const hasMotion = blockType?.attributes?.xlMotion && supportsMotion(props.name, blockType.parent ?? []);
  return (
    <>
      <BlockEdit {...props} />
      {hasMotion && (props.isSelected || props.attributes.xlMotion) && <Motion {...props} />}
    </>
  );
});

registerBlockVariation('core/cover', {
  name: 'xl-stack-parallax',
  title: __('Parallax background', 'xl-stack'),
  description: __('A Cover whose picture lags behind the page as it scrolls.', 'xl-stack'),
  keywords: [__('hero', 'xl-stack'), __('cover', 'xl-stack'), __('scroll', 'xl-stack')],
  attributes: { xlMotion: { parallax: DEFAULT_PARALLAX }, align: 'full', minHeight: 70, minHeightUnit: 'vh' },
  example: {
    attributes: { url: sampleUrl('aurora.svg'), dimRatio: 0, minHeight: 320, minHeightUnit: 'px' },
    innerBlocks: [{ name: 'core/heading', attributes: { content: __('Go further north', 'xl-stack') } }],
  },
  scope: ['inserter'],
});
