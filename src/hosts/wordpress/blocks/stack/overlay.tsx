// A translucent colour between a stack's pictures and its text.
import type { BlockProps } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { ColorPalette, PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { asHexColor, DARK_COLORS } from '../../editor/colors.js';
import { PercentControl } from '../../editor/controls.js';

export interface Overlay {
  hasOverlay: boolean;
  /** Without it, the style sheet dims the pictures only if there is text over them. */
  overlayOpacity?: number;
  overlayColor?: string;
}

/** The same as in style.css. */
const OPACITY_UNDER_TEXT = 0.3;

export function overlayProps({ hasOverlay, overlayOpacity, overlayColor }: Overlay): BlockProps {
  if (!hasOverlay) return {};
  return {
    className: 'xl-has-overlay',
    // A string, since WordPress would add "px" to a number.
    style: { '--xl-overlay-opacity': overlayOpacity?.toFixed(2), '--xl-overlay-color': asHexColor(overlayColor) },
  };
}

type OverlayPanelProps = Pick<EditProps<Overlay>, 'attributes' | 'setAttributes'> & { hasText: boolean };

export const OverlayPanel: FC<OverlayPanelProps> = ({ attributes, setAttributes, hasText }) => {
  const { hasOverlay, overlayOpacity, overlayColor } = attributes;
  const opacity = overlayOpacity ?? (hasOverlay && hasText ? OPACITY_UNDER_TEXT : 0);
  return (
    <PanelBody title={__('Overlay', 'xl-stack')}>
      <PercentControl
        label={__('Overlay opacity (%)', 'xl-stack')}
        help={__('Dims the pictures behind the text.', 'xl-stack')}
        value={opacity}
        onChange={(overlayOpacity) => setAttributes({ hasOverlay: true, overlayOpacity })}
      />
      <ColorPalette
        colors={DARK_COLORS}
        value={overlayColor}
        onChange={(overlayColor) =>
          setAttributes({ hasOverlay: true, overlayColor, overlayOpacity: opacity || OPACITY_UNDER_TEXT })
        }
      />
    </PanelBody>
  );
};
