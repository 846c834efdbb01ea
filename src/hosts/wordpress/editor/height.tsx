import type { EditProps } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { CSSProperties, FC, ReactElement } from 'react';
import { UnitControl } from './controls.js';

export interface Height {
  height?: string;
  phoneHeight?: string;
}

const UNITS = ['px', '%', 'vh', 'vw', 'rem', 'em'];

/** Anything but a positive length is left out, so that nothing typed can become other CSS. */
function asLength(text: string | undefined): string | undefined {
  const amount = parseFloat(text ?? '');
  const unit = UNITS.find((unit) => text === `${amount}${unit}`);
  if (!unit || !(amount > 0)) return undefined;
  // A post has no height of its own for a percentage to refer to, and people mean the window's.
  return unit === '%' ? `${amount}vh` : text;
}

export function heightStyle({ height, phoneHeight }: Height): CSSProperties {
  return { '--xl-block-height': asLength(height), '--xl-block-phone-height': asLength(phoneHeight) };
}

export const HeightControls: FC<Pick<EditProps<Height>, 'attributes' | 'setAttributes'>> = ({
  attributes,
  setAttributes,
}) => {
  const control = (name: keyof Height, label: string): ReactElement => (
    <UnitControl
      label={label}
      placeholder={__('Auto', 'xl-stack')}
      min={0}
      units={UNITS.map((unit) => ({ value: unit, label: unit }))}
      value={attributes[name] ?? ''}
      onChange={(length) => setAttributes({ [name]: length || undefined })}
    />
  );
  return (
    <div className="xl-editor-pair">
      {control('height', __('Height', 'xl-stack'))}
      {control('phoneHeight', __('On phones', 'xl-stack'))}
    </div>
  );
};
