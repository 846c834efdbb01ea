import { InspectorControls } from '@wordpress/block-editor';
import type { Block, EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { SelectControl, ToggleControl } from '../../editor/controls.js';
import { HeightControls } from '../../editor/height.js';
import { StackMotionPanel } from '../../editor/stack-motion.js';
import { LayerList } from './layer-list.js';
import type { StackAttributes } from './markup.js';
import { OverlayPanel } from './overlay.js';

export const StackSettings: FC<EditProps<StackAttributes> & { layers: Block[] }> = ({
  attributes,
  setAttributes,
  layers,
}) => {
  const { preset, fit, inputs, scrollRest, isAligned, isClipped } = attributes;
  return (
    <InspectorControls>
      <PanelBody title={__('Stack', 'xl-stack')}>
        <SelectControl
          label={__('Preset', 'xl-stack')}
          value={preset}
          options={[
            { value: 'layered', label: __('Layered: a landscape', 'xl-stack') },
            { value: 'auto', label: __('Auto: a gentle turn', 'xl-stack') },
            { value: 'wiggler', label: __('Wiggler: a playful sway', 'xl-stack') },
            { value: 'deep', label: __('Deep: layers far apart', 'xl-stack') },
            { value: 'pane', label: __('Pane: a sharp turn', 'xl-stack') },
          ]}
          // The other presets turn the layers, and a turning picture must be hugely enlarged to hide its edges.
          onChange={(preset) =>
            setAttributes({ preset, fit: preset === 'layered' ? 'cover' : 'contain', isClipped: true })
          }
        />
        <ToggleControl
          label={__('Pictures fill the stack', 'xl-stack')}
          checked={fit === 'cover'}
          onChange={(fills) => setAttributes({ fit: fills ? 'cover' : 'contain' })}
        />
        {fit === 'cover' ? (
          <ToggleControl
            label={__('Enlarge the pictures equally', 'xl-stack')}
            help={__('Pictures that were drawn on one canvas then line up at rest.', 'xl-stack')}
            checked={isAligned}
            onChange={(isAligned) => setAttributes({ isAligned })}
          />
        ) : (
          <ToggleControl
            label={__('Keep the layers inside', 'xl-stack')}
            help={__('They turn less, and never cover the text around the stack.', 'xl-stack')}
            checked={isClipped}
            onChange={(isClipped) => setAttributes({ isClipped })}
          />
        )}
        <HeightControls attributes={attributes} setAttributes={setAttributes} />
      </PanelBody>
      {fit === 'cover' && (
        <OverlayPanel
          attributes={attributes}
          setAttributes={setAttributes}
          hasText={layers.some(({ name }) => name === 'xl-stack/content-layer')}
        />
      )}
      <PanelBody title={__('Layers, back to front', 'xl-stack')}>
        <LayerList layers={layers} preset={preset} />
      </PanelBody>
      <StackMotionPanel attributes={attributes} setAttributes={setAttributes}>
        {inputs.includes('scroll') && (
          <SelectControl
            label={__('Layers line up', 'xl-stack')}
            value={scrollRest}
            options={[
              { value: 'middle', label: __('In the middle of the screen', 'xl-stack') },
              { value: 'start', label: __('Before scrolling (a hero)', 'xl-stack') },
              { value: 'end', label: __('After scrolling (a footer)', 'xl-stack') },
            ]}
            onChange={(scrollRest) => setAttributes({ scrollRest, isAligned: true })}
          />
        )}
      </StackMotionPanel>
    </InspectorControls>
  );
};
