import {
  BlockControls,
  BlockVerticalAlignmentControl,
  InspectorControls,
  useBlockProps,
  useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { DepthControl } from '../../editor/depth.js';
import { CONTENT, ContentLayer, type ContentLayerAttributes } from './markup.js';

export const Edit: FC<EditProps<ContentLayerAttributes>> = ({ attributes, setAttributes }) => {
  const blockProps = useBlockProps();
  const contentProps = useInnerBlocksProps(CONTENT, { template: [['core/paragraph']] });
  return (
    <>
      <BlockControls group="block">
        <BlockVerticalAlignmentControl
          value={attributes.verticalAlignment}
          onChange={(verticalAlignment = 'center') => setAttributes({ verticalAlignment })}
        />
      </BlockControls>
      <InspectorControls>
        <PanelBody title={__('Settings', 'xl-stack')}>
          <DepthControl depth={attributes.depth} onChange={setAttributes} />
        </PanelBody>
      </InspectorControls>
      <ContentLayer attributes={attributes} blockProps={blockProps} contentProps={contentProps} />
    </>
  );
};
