import { BlockControls, useInnerBlocksProps, type Media } from '@wordpress/block-editor';
import { createBlock, getBlockType, type EditProps } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { Button } from '../../editor/controls.js';
import { icons } from '../../editor/icons.js';
import { useHasSelectionInside, useInnerBlocks } from '../../editor/inner-blocks.js';
import { useElementBlockProps } from '../../editor/custom-elements.js';
import { MediaPrompt, TaskFailure, useTask } from '../../editor/media-prompt.js';
import { pictureOf, PicturesButton } from '../../editor/picture.js';
import { uploadAll } from '../../editor/upload.js';
import { Stack, wrapperProps, type StackAttributes } from './markup.js';
import { StackSettings } from './settings.js';

const PICTURE_LAYER = 'xl-stack/picture-layer';
const CONTENT_LAYER = 'xl-stack/content-layer';

/** Newer versions of WordPress keep a heading's alignment among its styles. */
function centeredHeading(): object {
  const centered = { textAlign: 'center' };
  return getBlockType('core/heading')?.attributes?.textAlign ? centered : { style: { typography: centered } };
}

export const Edit: FC<EditProps<StackAttributes>> = (props) => {
  const { attributes, clientId } = props;
  const layers = useInnerBlocks(clientId);
  const isEditingLayer = useHasSelectionInside(clientId);
  const task = useTask();
  const { insertBlocks, selectBlock } = useDispatch('core/block-editor');
  const { children, ...blockProps } = useInnerBlocksProps(useElementBlockProps(wrapperProps(attributes)), {
    allowedBlocks: [PICTURE_LAYER, CONTENT_LAYER],
    renderAppender: false,
  });

  const addPictures = (pictures: Media[]): void => {
    const added = pictures.map((media) => createBlock(PICTURE_LAYER, pictureOf(media)));
    const inFrontOfPictures = layers.map(({ name }) => name).lastIndexOf(PICTURE_LAYER) + 1;
    insertBlocks(added, inFrontOfPictures, clientId, false);
  };
  const addContent = (): void => {
    const heading = createBlock('core/heading', centeredHeading());
    insertBlocks([createBlock(CONTENT_LAYER, {}, [heading])], layers.length, clientId, false);
    selectBlock(heading.clientId);
  };

  if (layers.length === 0) {
    return (
      <div {...blockProps}>
        <MediaPrompt
          icon={icons.stack}
          title={__('Parallax stack', 'xl-stack')}
          instructions={__(
            'Choose the pictures from back to front. All but the first need transparent parts.',
            'xl-stack',
          )}
          task={task}
          multiple
          onFiles={(files) => uploadAll(files, addPictures)}
        >
          <PicturesButton label={__('Media Library', 'xl-stack')} onSelect={addPictures} />
          <Button variant="tertiary" onClick={addContent}>
            {__('Start with text', 'xl-stack')}
          </Button>
        </MediaPrompt>
        {/* Until its empty list is drawn, a block accepts no children. */}
        {children}
      </div>
    );
  }

  return (
    <div {...blockProps}>
      <BlockControls group="other">
        <PicturesButton isInToolbar label={__('Add pictures', 'xl-stack')} onSelect={addPictures} />
        <ToolbarButton onClick={addContent}>{__('Add text', 'xl-stack')}</ToolbarButton>
      </BlockControls>
      <StackSettings {...props} layers={layers} />
      <TaskFailure task={task} />
      <Stack attributes={attributes} isStill={isEditingLayer}>
        {children}
      </Stack>
    </div>
  );
};
