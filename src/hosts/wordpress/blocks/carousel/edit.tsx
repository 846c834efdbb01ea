import { BlockControls, useInnerBlocksProps, type Media } from '@wordpress/block-editor';
import { createBlock, type EditProps } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import type { XlCarousel } from '../../../../carousel.js';
import { heightStyle } from '../../editor/height.js';
import { icons } from '../../editor/icons.js';
import { useInnerBlocks } from '../../editor/inner-blocks.js';
import { useElementBlockProps } from '../../editor/custom-elements.js';
import { MediaPrompt, useTask } from '../../editor/media-prompt.js';
import { pictureOf, PicturesButton } from '../../editor/picture.js';
import { uploadAll } from '../../editor/upload.js';
import { layoutAttributes, type CarouselAttributes } from './markup.js';
import { CarouselSettings } from './settings.js';

const SLIDE = 'xl-stack/slide';

export const Edit: FC<EditProps<CarouselAttributes>> = (props) => {
  const { attributes, clientId } = props;
  const slides = useInnerBlocks(clientId);
  const task = useTask();
  const { insertBlocks } = useDispatch('core/block-editor');
  const { children, ...blockProps } = useInnerBlocksProps(useElementBlockProps({ style: heightStyle(attributes) }), {
    allowedBlocks: [SLIDE],
    orientation: 'horizontal',
    renderAppender: false,
  });

  // A slide that is chosen in the List View, or moved, comes into view.
  const carousel = useRef<XlCarousel>(null);
  const selectedId = useSelect((select) => select('core/block-editor').getSelectedBlockClientId(), []);
  const selectedIndex = slides.findIndex((slide) => slide.clientId === selectedId);
  useEffect(() => {
    const element = carousel.current;
    if (!element || selectedIndex < 0) return;
    const isInView = selectedIndex >= element.index && selectedIndex < element.index + attributes.slidesPerView;
    if (!isInView) element.index = selectedIndex;
  }, [selectedIndex, attributes.slidesPerView]);

  const addSlides = (pictures: Media[]): void => {
    const added = pictures.map((media) => createBlock(SLIDE, { ...pictureOf(media), caption: media.caption }));
    insertBlocks(added, slides.length, clientId, false);
  };

  if (slides.length === 0) {
    return (
      <div {...blockProps}>
        <MediaPrompt
          icon={icons.carousel}
          title={__('Parallax carousel', 'xl-stack')}
          instructions={__('Choose a picture for each slide.', 'xl-stack')}
          task={task}
          multiple
          onFiles={async (files) => addSlides(await uploadAll(files))}
        >
          <PicturesButton label={__('Media Library', 'xl-stack')} onSelect={addSlides} />
        </MediaPrompt>
        {/* Until its empty list is drawn, a block accepts no children. */}
        {children}
      </div>
    );
  }

  return (
    <div {...blockProps}>
      <BlockControls group="other">
        <PicturesButton isInToolbar label={__('Add slides', 'xl-stack')} onSelect={addSlides} />
      </BlockControls>
      <CarouselSettings {...props} />
      <xl-carousel ref={carousel} {...layoutAttributes(attributes)}>
        {children}
      </xl-carousel>
    </div>
  );
};
