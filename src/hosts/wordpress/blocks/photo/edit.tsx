import { BlockControls, RichText } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { DropZone, ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { Button } from '../../editor/controls.js';
import { useElementBlockProps } from '../../editor/custom-elements.js';
import { icons } from '../../editor/icons.js';
import { chooseWithoutUploading } from '../../editor/media-library.js';
import { MediaPrompt, TaskFailure, useTask } from '../../editor/media-prompt.js';
import { EditedPicture, replacing } from '../../editor/picture.js';
import { MapProblemNotice, NoDepthNotice, useMapProblem } from './depth-map.js';
import { importFile, importMedia, type ImportedPhoto } from './import.js';
import { CAPTION_CLASS, Photo, photoStyle, type PhotoAttributes } from './markup.js';
import { PhotoSettings } from './settings.js';

export const Edit: FC<EditProps<PhotoAttributes>> = (props) => {
  const { attributes, setAttributes, isSelected } = props;
  const task = useTask();
  const blockProps = useElementBlockProps({ style: photoStyle(attributes) });
  const mapProblem = useMapProblem(attributes.depthUrl);
  const [isReplacing, setIsReplacing] = useState(false);

  const show = (photo: ImportedPhoto): void => {
    setAttributes(replacing(attributes, photo));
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
            'Upload the original JPEG of a photo taken in Portrait mode. Only a smaller copy is sent, without its location. An original that is already in the Media Library stays public until you delete it.',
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
      <PhotoSettings {...props} task={task} />
      {/* Otherwise the editor would upload a dropped original as an Image block. */}
      <DropZone onFilesDrop={([file]) => file && task.run(async () => show(await importFile(file)))} />
      <TaskFailure task={task} />
      {!attributes.depthUrl && <NoDepthNotice {...props} task={task} />}
      {mapProblem && <MapProblemNotice {...props} task={task} problem={mapProblem} />}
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
