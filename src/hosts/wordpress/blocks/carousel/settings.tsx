import { InspectorControls } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC, ReactElement } from 'react';
import { PercentControl, RangeControl, SelectControl, TextControl, ToggleControl } from '../../editor/controls.js';
import { HeightControls } from '../../editor/height.js';
import { slidesInView, type CarouselAttributes } from './markup.js';

export const CarouselSettings: FC<EditProps<CarouselAttributes>> = ({ attributes, setAttributes }) => {
  const toggle = (
    name: 'loops' | 'autoplays' | 'hasButtons' | 'hasDots' | 'stepsByView',
    label: string,
    help?: string,
  ): ReactElement => (
    <ToggleControl
      label={label}
      help={help}
      checked={attributes[name]}
      onChange={(isOn) => setAttributes({ [name]: isOn })}
    />
  );
  const notInEditor = __('On the published page, not while you edit.', 'xl-stack');
  return (
    <InspectorControls>
      <PanelBody title={__('Carousel', 'xl-stack')}>
        <SelectControl
          label={__('Transition', 'xl-stack')}
          value={attributes.effect}
          options={[
            { value: 'slide', label: __('Slide', 'xl-stack') },
            { value: 'fade', label: __('Fade', 'xl-stack') },
          ]}
          onChange={(effect) => setAttributes({ effect })}
        />
        {attributes.effect === 'slide' && (
          <RangeControl
            label={__('Slides in view', 'xl-stack')}
            help={__('Phones show one.', 'xl-stack')}
            min={1}
            max={4}
            value={attributes.slidesPerView}
            onChange={(slidesPerView = 1) => setAttributes({ slidesPerView })}
          />
        )}
        <PercentControl
          label={__('Parallax (%)', 'xl-stack')}
          value={attributes.strength}
          onChange={(strength) => setAttributes({ strength })}
        />
        <SelectControl
          label={__('As tall as', 'xl-stack')}
          value={attributes.fit}
          options={[
            { value: 'box', label: __('A fixed height', 'xl-stack') },
            { value: 'content', label: __('The tallest slide', 'xl-stack') },
            { value: 'slide', label: __('The slides in view', 'xl-stack') },
          ]}
          onChange={(fit) => setAttributes({ fit })}
        />
        {attributes.fit === 'box' && <HeightControls attributes={attributes} setAttributes={setAttributes} />}
        <TextControl
          label={__('Name', 'xl-stack')}
          help={__('What screen readers call this carousel.', 'xl-stack')}
          placeholder={__('Slideshow', 'xl-stack')}
          value={attributes.label}
          onChange={(label) => setAttributes({ label })}
        />
      </PanelBody>
      <PanelBody title={__('Paging', 'xl-stack')}>
        {toggle('hasButtons', __('Arrows', 'xl-stack'))}
        {toggle('hasDots', __('Dots', 'xl-stack'))}
        {slidesInView(attributes) > 1 && toggle('stepsByView', __('Step by all the slides in view', 'xl-stack'))}
        {toggle('loops', __('Endless', 'xl-stack'), notInEditor)}
        {toggle('autoplays', __('Autoplay', 'xl-stack'), notInEditor)}
      </PanelBody>
    </InspectorControls>
  );
};
