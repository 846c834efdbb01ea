// The inputs and intensity of an <xl-stack>: the settings that the stack, the card and the photo share.
import type { EditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC, PropsWithChildren } from 'react';
import { CheckboxControl, PercentControl, ToggleControl } from './controls.js';
import { booleanAttribute } from './custom-elements.js';

export interface StackMotion {
  inputs: string[];
  asksOnTap: boolean;
  phoneIntensity: number;
}

/** The same width as in the blocks' style sheets and in plugin/includes/motion.php. */
const PHONE = '(max-width: 600px)';

/** An `intensity` value, or undefined if nothing is toned down. `scale` applies to every screen. */
export function intensityOf(phoneIntensity: number, scale = 1): string | undefined {
  if (phoneIntensity >= 1) return scale < 1 ? String(scale) : undefined;
  const onPhones = scale < 1 ? Number((phoneIntensity * scale).toFixed(4)) : phoneIntensity;
  return `${PHONE} ${onPhones}, ${scale}`;
}

/** The attributes of the block's `<xl-stack>`. A block that is being edited keeps still. */
export function motionAttributes(
  { inputs, asksOnTap, phoneIntensity }: StackMotion,
  isStill = false,
  scale = 1,
): object {
  const movesByItself = inputs.includes('auto');
  return {
    inputs: isStill || inputs.length === 0 ? 'none' : inputs.join(' '),
    // No block's CSS reads the --xl-* custom properties, so the stack need not write them.
    direct: '',
    'ask-on-tap': booleanAttribute(asksOnTap),
    intensity: intensityOf(phoneIntensity, scale),
    'auto-path': movesByItself ? 'drift' : undefined,
    'auto-period': movesByItself ? '8s' : undefined,
  };
}

type StackMotionPanelProps = PropsWithChildren<Pick<EditProps<StackMotion>, 'attributes' | 'setAttributes'>>;

export const StackMotionPanel: FC<StackMotionPanelProps> = ({ attributes, setAttributes, children }) => {
  const { inputs, asksOnTap, phoneIntensity } = attributes;
  const labels = {
    pointer: __('Follow the mouse or a finger', 'xl-stack'),
    sensors: __('Follow a phone’s tilt', 'xl-stack'),
    scroll: __('Follow scrolling', 'xl-stack'),
    auto: __('Drift by itself', 'xl-stack'),
  };
  const switchInput = (input: string, isOn: boolean): void => {
    const others = inputs.filter((other) => other !== input);
    setAttributes({ inputs: isOn ? [...others, input] : others });
  };
  return (
    <PanelBody title={__('Motion', 'xl-stack')}>
      {Object.entries(labels).map(([input, label]) => (
        <CheckboxControl
          key={input}
          label={label}
          checked={inputs.includes(input)}
          onChange={(isOn) => switchInput(input, isOn)}
        />
      ))}
      {inputs.includes('sensors') && (
        <ToggleControl
          label={__('Ask iPhones for tilt', 'xl-stack')}
          help={__(
            'An iPhone gives its tilt only with permission. The first tap on the block asks for it.',
            'xl-stack',
          )}
          checked={asksOnTap}
          onChange={(asksOnTap) => setAttributes({ asksOnTap })}
        />
      )}
      {children}
      <PercentControl
        label={__('Intensity on phones (%)', 'xl-stack')}
        value={phoneIntensity}
        onChange={(phoneIntensity) => setAttributes({ phoneIntensity })}
      />
    </PanelBody>
  );
};
