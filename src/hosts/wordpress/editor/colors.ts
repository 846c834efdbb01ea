import { __ } from '@wordpress/i18n';

/** White text reads well on each. */
export const DARK_COLORS = [
  { name: __('Indigo', 'xl-stack'), color: '#4338ca' },
  { name: __('Teal', 'xl-stack'), color: '#0f766e' },
  { name: __('Crimson', 'xl-stack'), color: '#be123c' },
  { name: __('Ink', 'xl-stack'), color: '#1c2030' },
];

/** The only way to write a colour that an Author's save keeps, and all that the colour picker gives. */
export function asHexColor(color: string | undefined): string | undefined {
  return /^#[\da-f]{6}$/i.test(color ?? '') ? color : undefined;
}
