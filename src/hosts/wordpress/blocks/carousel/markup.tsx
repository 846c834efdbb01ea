import { InnerBlocks, useBlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC } from 'react';
import { heightStyle, type Height } from '../../editor/height.js';
import { booleanAttribute } from '../../editor/custom-elements.js';
import { savedText } from '../../editor/picture.js';

export interface CarouselAttributes extends Height {
  label: string;
  slidesPerView: number;
  strength: number;
  loops: boolean;
  autoplays: boolean;
  hasButtons: boolean;
  hasDots: boolean;
}

/** The attributes that `<xl-carousel>` has in the editor too. */
export function layoutAttributes({ slidesPerView, strength, hasButtons, hasDots }: CarouselAttributes): object {
  return {
    'slides-per-view': slidesPerView,
    strength,
    navigation: booleanAttribute(hasButtons),
    pagination: booleanAttribute(hasDots),
  };
}

export const save: FC<SaveProps<CarouselAttributes>> = ({ attributes }) => (
  <div {...useBlockProps.save({ style: heightStyle(attributes) })}>
    <xl-carousel
      aria-label={savedText(attributes.label) || undefined}
      {...layoutAttributes(attributes)}
      loop={booleanAttribute(attributes.loops)}
      autoplay={booleanAttribute(attributes.autoplays)}
    >
      <InnerBlocks.Content />
    </xl-carousel>
  </div>
);
