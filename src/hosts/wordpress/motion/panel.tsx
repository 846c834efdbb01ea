import type { EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { Button, PercentControl, RangeControl, SelectControl, ToggleControl } from '../editor/controls.js';
import { useInnerBlocks } from '../editor/inner-blocks.js';
import { playReveal, useSpeedPreview } from './preview.js';
import {
  DEFAULT_PARALLAX,
  hasEffect,
  isOurBlock,
  parallaxOf,
  supportsParallax,
  withChanges,
  type MotionAttributes,
  type MotionSettings,
} from './settings.js';

export type MotionProps = EditProps<MotionAttributes> & { name: string };

type ControlsProps = MotionProps & { settings: MotionSettings; onChange(changes: MotionSettings): void };

/** Their children are alike and side by side, so they are revealed in turn unless the user says otherwise. */
const STAGGERED_BY_DEFAULT = ['core/columns', 'core/gallery', 'core/post-template'];

const ParallaxControls: FC<ControlsProps> = ({ name, attributes, setAttributes, settings, onChange }) => {
  const parallax = parallaxOf(name, attributes);
  const toggle = (isOn: boolean): void =>
    setAttributes({
      xlMotion: withChanges(settings, { parallax: isOn ? DEFAULT_PARALLAX : undefined }),
      // A Cover cannot have a fixed background as well.
      ...(attributes.hasParallax && { hasParallax: false }),
    });
  return (
    <>
      <ToggleControl
        label={__('Parallax', 'xl-stack')}
        help={__('The picture lags behind the page. Scroll the editor to see it.', 'xl-stack')}
        checked={parallax !== undefined}
        onChange={toggle}
      />
      {parallax !== undefined && (
        <PercentControl
          label={__('Picture speed (%)', 'xl-stack')}
          help={__('0 stands still, and 100 moves with the page. A slower picture is cropped more.', 'xl-stack')}
          value={parallax}
          onChange={(parallax) => onChange({ parallax })}
        />
      )}
    </>
  );
};

const RevealControls: FC<ControlsProps> = ({ name, clientId, settings, onChange }) => {
  const isContainer = useInnerBlocks(clientId).length > 0 && !isOurBlock(name);
  const changeAndPlay = (changes: MotionSettings): void => {
    onChange(changes);
    playReveal(clientId, { ...settings, ...changes });
  };
  const toggle = (isOn: boolean): void =>
    changeAndPlay({
      reveal: isOn ? 'up' : undefined,
      staggers: (isOn && isContainer && STAGGERED_BY_DEFAULT.includes(name)) || undefined,
      delayMs: undefined,
    });
  return (
    <>
      <ToggleControl label={__('Reveal on scroll', 'xl-stack')} checked={Boolean(settings.reveal)} onChange={toggle} />
      {settings.reveal && (
        <>
          <SelectControl
            label={__('Effect', 'xl-stack')}
            value={settings.reveal}
            options={[
              { value: 'fade', label: __('Fade in', 'xl-stack') },
              { value: 'up', label: __('Slide up', 'xl-stack') },
              { value: 'down', label: __('Slide down', 'xl-stack') },
              { value: 'left', label: __('Slide left', 'xl-stack') },
              { value: 'right', label: __('Slide right', 'xl-stack') },
              { value: 'zoom', label: __('Zoom in', 'xl-stack') },
            ]}
            onChange={(reveal) => changeAndPlay({ reveal })}
          />
          {(isContainer || settings.staggers) && (
            <ToggleControl
              label={__('Reveal the blocks inside in turn', 'xl-stack')}
              checked={Boolean(settings.staggers)}
              onChange={(staggers) => changeAndPlay({ staggers: staggers || undefined })}
            />
          )}
          <RangeControl
            label={__('Delay (ms)', 'xl-stack')}
            min={0}
            max={2000}
            step={50}
            value={settings.delayMs ?? 0}
            onChange={(delayMs) => onChange({ delayMs: delayMs || undefined })}
          />
          <Button variant="secondary" className="xl-editor-spaced" onClick={() => playReveal(clientId, settings)}>
            {__('Preview the reveal', 'xl-stack')}
          </Button>
        </>
      )}
    </>
  );
};

/** A block that drifts is hard to edit, so the preview lasts only while this panel is shown. */
const SpeedControls: FC<ControlsProps> = ({ clientId, attributes, settings: { speed }, onChange }) => {
  const [isPreviewed, setIsPreviewed] = useState(false);
  useSpeedPreview(clientId, attributes, isPreviewed);
  return (
    <>
      <PercentControl
        label={__('Scroll speed (%)', 'xl-stack')}
        help={__('Below 100 the block lags behind the page, and above 100 it runs ahead.', 'xl-stack')}
        maxPercent={200}
        value={speed ?? 1}
        onChange={(speed) => {
          onChange({ speed: speed === 1 ? undefined : speed });
          setIsPreviewed(true);
        }}
      />
      {speed !== undefined && (
        <ToggleControl
          label={__('Preview the speed as you scroll', 'xl-stack')}
          checked={isPreviewed}
          onChange={setIsPreviewed}
        />
      )}
    </>
  );
};

export const MotionPanel: FC<MotionProps> = (props) => {
  const { name, attributes, setAttributes } = props;
  const settings = attributes.xlMotion ?? {};
  const onChange = (changes: MotionSettings): void => setAttributes({ xlMotion: withChanges(settings, changes) });
  const controlsProps = { ...props, settings, onChange };
  const hasPicture = supportsParallax(name, attributes);
  // Opened once, and not closed again under the user's hand when the last effect is switched off.
  const [startsOpen] = useState(hasPicture || hasEffect(settings));
  return (
    // Our own blocks already have a Motion panel, for their stack.
    <PanelBody
      title={isOurBlock(name) ? __('Scroll effects', 'xl-stack') : __('Motion', 'xl-stack')}
      initialOpen={startsOpen}
    >
      {hasPicture && <ParallaxControls {...controlsProps} />}
      <RevealControls {...controlsProps} />
      <SpeedControls {...controlsProps} />
      {hasEffect(settings) && (
        <PercentControl
          label={__('Intensity on phones (%)', 'xl-stack')}
          help={__('Tones these effects down on narrow screens. 0 turns them off.', 'xl-stack')}
          value={settings.phoneIntensity ?? 1}
          onChange={(intensity) => onChange({ phoneIntensity: intensity === 1 ? undefined : intensity })}
        />
      )}
    </PanelBody>
  );
};
