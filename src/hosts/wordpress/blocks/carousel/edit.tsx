import { BlockControls, useInnerBlocksProps, type Media } from '@wordpress/block-editor';
import { createBlock, type EditProps } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { Button } from '../../editor/controls.js';
import { heightStyle } from '../../editor/height.js';
import { icons } from '../../editor/icons.js';
import { useInnerBlocks } from '../../editor/inner-blocks.js';
import { useElementBlockProps } from '../../editor/custom-elements.js';
import { MediaPrompt, TaskFailure, useTask } from '../../editor/media-prompt.js';
import { pictureOf, PicturesButton } from '../../editor/picture.js';
import { uploadAll } from '../../editor/upload.js';
import { layoutAttributes, slidesInView, type CarouselAttributes } from './markup.js';
import { useSelectedSlideInView } from './selected-slide.js';
import { CarouselSettings } from './settings.js';

const SLIDE = 'xl-stack/slide';
const CONTENT_SLIDE = 'xl-stack/content-slide';

export const Edit: FC<EditProps<CarouselAttributes>> = (props) => {
  const { attributes, setAttributes, clientId } = props;
  const slides = useInnerBlocks(clientId);
  const task = useTask();
  const { insertBlocks, selectBlock } = useDispatch('core/block-editor');
  const { children, ...blockProps } = useInnerBlocksProps(useElementBlockProps({ style: heightStyle(attributes) }), {
    allowedBlocks: [SLIDE, CONTENT_SLIDE],
    orientation: 'horizontal',
    renderAppender: false,
  });
  const carousel = useSelectedSlideInView(slides, slidesInView(attributes));

  const addSlides = (pictures: Media[]): void => {
    const added = pictures.map((media) => createBlock(SLIDE, { ...pictureOf(media), caption: media.caption }));
    insertBlocks(added, slides.length, clientId, false);
  };
  const addContentSlide = (): void => {
    // Text must not be cut off, nor covered by the arrows.
    if (!slides.some(({ name }) => name === CONTENT_SLIDE)) setAttributes({ fit: 'content' });
    const paragraph = createBlock('core/paragraph');
    insertBlocks([createBlock(CONTENT_SLIDE, {}, [paragraph])], slides.length, clientId, false);
    selectBlock(paragraph.clientId);
  };

  if (slides.length === 0) {
    return (
      <div {...blockProps}>
        <MediaPrompt
          icon={icons.carousel}
          title={__('Parallax carousel', 'xl-stack')}
          instructions={__('Choose a picture for each slide, or start with a slide that takes any blocks.', 'xl-stack')}
          task={task}
          multiple
          onFiles={(files) => uploadAll(files, addSlides)}
        >
          <PicturesButton label={__('Media Library', 'xl-stack')} onSelect={addSlides} />
          <Button variant="tertiary" onClick={addContentSlide}>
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
        <PicturesButton isInToolbar label={__('Add pictures', 'xl-stack')} onSelect={addSlides} />
        <ToolbarButton onClick={addContentSlide}>{__('Add a content slide', 'xl-stack')}</ToolbarButton>
      </BlockControls>
      <CarouselSettings {...props} />
      <TaskFailure task={task} />
      <xl-carousel ref={carousel} {...layoutAttributes(attributes)}>
        {children}
      </xl-carousel>
    </div>
  );
};
