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
  fit: 'box' | 'content' | 'slide';
  effect: 'slide' | 'fade';
  stepsByView: boolean;
}

/** The attributes that `<xl-carousel>` has in the editor too. */
export function layoutAttributes(attributes: CarouselAttributes): object {
  const { strength, hasButtons, hasDots, fit, effect, stepsByView } = attributes;
  const slidesPerView = slidesInView(attributes);
  return {
    'slides-per-view': slidesPerView,
    strength,
    navigation: booleanAttribute(hasButtons),
    pagination: booleanAttribute(hasDots),
    fit: fit === 'box' ? undefined : fit,
    effect: effect === 'slide' ? undefined : effect,
    step: stepsByView && slidesPerView > 1 ? 'view' : undefined,
  };
}

/** Slides that fade all lie in one place. */
export function slidesInView({ effect, slidesPerView }: CarouselAttributes): number {
  return effect === 'fade' ? 1 : slidesPerView;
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
