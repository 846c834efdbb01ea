// WordPress's own controls, in the spacing and size that 6.7 and later ask for.
import * as components from '@wordpress/components';
import type { FC } from 'react';

function withCurrentStyles<Props extends object>(Control: FC<Props>): FC<Props> {
  return (props) => <Control __nextHasNoMarginBottom __next40pxDefaultSize {...props} />;
}

export const Button: typeof components.Button = (props) => <components.Button __next40pxDefaultSize {...props} />;
export const CheckboxControl = withCurrentStyles(components.CheckboxControl);
export const RangeControl = withCurrentStyles(components.RangeControl);
export const SelectControl = withCurrentStyles(components.SelectControl) as typeof components.SelectControl;
export const TextControl = withCurrentStyles(components.TextControl);
export const ToggleControl = withCurrentStyles(components.ToggleControl);
export const UnitControl = withCurrentStyles(components.UnitControl ?? components.__experimentalUnitControl);

interface PercentProps {
  label: string;
  help?: string;
  /** From 0 to 1. */
  value: number;
  maxPercent?: number;
  onChange(value: number): void;
}

export const PercentControl: FC<PercentProps> = ({ value, maxPercent = 100, onChange, ...labels }) => (
  <RangeControl
    {...labels}
    min={0}
    max={maxPercent}
    value={Math.round(value * 100)}
    onChange={(percent) => percent !== undefined && onChange(percent / 100)}
  />
);
