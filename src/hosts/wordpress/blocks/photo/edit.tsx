import { BlockControls, RichText } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { Button, DropZone, Notice, ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { icons } from '../../editor/icons.js';
import { useElementBlockProps } from '../../editor/custom-elements.js';
import { chooseWithoutUploading } from '../../editor/media-library.js';
import { MediaPrompt, TaskFailure, useTask } from '../../editor/media-prompt.js';
import { EditedPicture } from '../../editor/picture.js';
import { importFile, importMedia, type ImportedPhoto } from './import.js';
import { CAPTION_CLASS, Photo, photoStyle, type PhotoAttributes } from './markup.js';
import { DepthMapButton, PhotoSettings } from './settings.js';

export const Edit: FC<EditProps<PhotoAttributes>> = (props) => {
  const { attributes, setAttributes, isSelected } = props;
  const task = useTask();
  const blockProps = useElementBlockProps({ style: photoStyle(attributes) });
  const [isReplacing, setIsReplacing] = useState(false);
  const show = (photo: ImportedPhoto): void => {
    setAttributes(photo);
    setIsReplacing(false);
  };
  const choose = (): void =>
    chooseWithoutUploading(__('Choose a photo', 'xl-stack'), (media) =>
      task.run(async () => show(await importMedia(media))),
    );

  if (!attributes.url || isReplacing || task.isBusy) {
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
          onFiles={async ([file]) => show(await importFile(file))}
        >
          <Button variant="secondary" onClick={choose}>
            {__('Media Library', 'xl-stack')}
          </Button>
          {isReplacing && (
            <Button variant="tertiary" onClick={() => setIsReplacing(false)}>
              {__('Cancel', 'xl-stack')}
            </Button>
          )}
        </MediaPrompt>
      </figure>
    );
  }

  return (
    <figure {...blockProps}>
      <BlockControls group="other">
        <ToolbarButton onClick={() => setIsReplacing(true)}>{__('Replace', 'xl-stack')}</ToolbarButton>
      </BlockControls>
      <PhotoSettings {...props} />
      {/* Otherwise the editor would upload a dropped original as an Image block. */}
      <DropZone onFilesDrop={([file]) => file && task.run(async () => show(await importFile(file)))} />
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
