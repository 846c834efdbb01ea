import { LiveSheet } from '../../shared/live-sheet.js';
import { addPageStyles } from '../../shared/page-styles.js';
import { oneOf } from '../../shared/values.js';

export const fit = oneOf('none', 'contain', 'cover');

/** Pictures may be at any depth, where `::slotted` cannot reach. Any rule of the author's wins. */
const CONTAIN = /* css */ `
  :where(:is(xl-stack, parallax-stack)[fit='contain'] :is(img, video, canvas, svg[viewBox])) {
    height: auto;
    object-fit: contain;
  }

  :where(:is(xl-stack, parallax-stack)[fit='contain'] :is(img, video, canvas, svg, figure, :has(img, video))) {
    max-width: 100%;
  }

  :where(:is(xl-stack, parallax-stack)[fit='contain'] figure) {
    margin: 0;
  }

  /* WordPress writes a resized picture's size inline. */
  :is(xl-stack, parallax-stack)[fit='contain'] img[style*='width'][style*='px'][style*='height']:not([style*='%']) {
    height: auto !important;
  }
`;

/** `!important` outweighs the `img { height: auto }` of most themes. */
export const COVER = /* css */ `
  ::slotted(:not(x-layer, p-layer, accelerax-layer, parallax-layer, dialog, [popover])) {
    place-self: stretch;
    min-width: 0;
    min-height: 0;
    margin: 0;
  }

  ::slotted(:is(img, svg, video, canvas)) {
    width: 100% !important;
    height: 100% !important;
    object-fit: cover;
  }
`;

const containSheet = new LiveSheet();

/** Puts the rules for `contain` in the stack's own tree, and the attribute that they look for on the stack. */
export function applyFit(stack: HTMLElement, value: string): void {
  const written = fit(stack.getAttribute('fit') ?? 'none', () => {}) ?? 'none';
  const needsWriting = value === 'none' ? written !== 'none' : stack.getAttribute('fit') !== value;
  if (needsWriting) stack.setAttribute('fit', value);
  if (value !== 'contain' || !stack.isConnected) return;
  addPageStyles(stack.getRootNode() as Document | ShadowRoot, containSheet, CONTAIN);
}
