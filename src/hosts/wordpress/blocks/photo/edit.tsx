import { BlockControls, RichText, type Media } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { icons } from '../../editor/icons.js';
import { useLibraryBlockProps } from '../../editor/library.js';
import { MediaPrompt, TaskFailure, useTask } from '../../editor/media-prompt.js';
import { EditedPicture, PictureButton } from '../../editor/picture.js';
import { importFile, importMedia } from './import.js';
import { CAPTION_CLASS, Photo, photoStyle, type PhotoAttributes } from './markup.js';
import { DepthMapButton, PhotoSettings } from './settings.js';

export const Edit: FC<EditProps<PhotoAttributes>> = (props) => {
  const { attributes, setAttributes, isSelected } = props;
  const task = useTask();
  const blockProps = useLibraryBlockProps({ style: photoStyle(attributes) });
  const choose = (media: Media): void => task.run(async () => setAttributes(await importMedia(media)));

  if (!attributes.url || task.isBusy) {
    return (
      <figure {...blockProps}>
        <MediaPrompt
          icon={icons.photo}
          title={__('3D photo', 'xl-stack')}
          instructions={__(
            'Choose the original JPEG of a photo taken in Portrait mode. Visitors get a smaller copy, without its location.',
            'xl-stack',
          )}
          task={task}
          onFiles={async ([file]) => setAttributes(await importFile(file))}
        >
          <PictureButton label={__('Media Library', 'xl-stack')} onSelect={choose} />
        </MediaPrompt>
      </figure>
    );
  }

  return (
    <figure {...blockProps}>
      <BlockControls group="other">
        <PictureButton isInToolbar label={__('Replace', 'xl-stack')} onSelect={choose} />
      </BlockControls>
      <PhotoSettings {...props} />
      <TaskFailure task={task} />
      {!attributes.depthUrl && (
        <Notice status="warning" isDismissible={false}>
          <p>
            {__(
              'This picture holds no depth, so it stays flat. Use the original of a Portrait photo, or add a depth map: a gray picture of the same shape, in which white is near.',
              'xl-stack',
            )}
          </p>
          <DepthMapButton {...props} />
        </Notice>
      )}
      <Photo attributes={attributes}>
        <EditedPicture picture={attributes} />
      </Photo>
      {(isSelected || attributes.caption) && (
        <RichText
          tagName="figcaption"
          className={CAPTION_CLASS}
          placeholder={__('Add a caption', 'xl-stack')}
          value={attributes.caption}
          onChange={(caption) => setAttributes({ caption })}
        />
      )}
    </figure>
  );
};
