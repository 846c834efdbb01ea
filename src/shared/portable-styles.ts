import type { CSSResult, ReactiveElement } from '@lit/reactive-element';
import { LiveSheet } from './live-sheet.js';

/** An element's own `display` and `position` would otherwise outrank what these attributes mean. */
const PLATFORM_ATTRIBUTES = /* css */ `
  :host([hidden]:not([hidden='until-found' i])) {
    display: none !important;
  }

  :host([popover]:not(:popover-open)) {
    display: none;
  }

  :host([popover]:popover-open) {
    position: fixed;
  }
`;

const stylesByClass = new WeakMap<object, { sheet: LiveSheet; text: string }>();

/** Takes a class's `static styles` over from Lit, whose sheets work only in the document that made them. */
function stylesOf(elementClass: typeof ReactiveElement): { sheet: LiveSheet; text: string } {
  let styles = stylesByClass.get(elementClass);
  if (!styles) {
    const all = elementClass.elementStyles;
    elementClass.elementStyles = all.filter((style) => !('cssText' in style));
    const written = all.filter((style): style is CSSResult => 'cssText' in style);
    styles = { sheet: new LiveSheet(), text: [...written, PLATFORM_ATTRIBUTES].join('') };
    stylesByClass.set(elementClass, styles);
  }
  return styles;
}

/** Keeps an element's styles in whatever document it is put. */
export function makeStylesPortable(element: ReactiveElement): void {
  const { sheet, text } = stylesOf(element.constructor as typeof ReactiveElement);
  element.addController({
    hostConnected() {
      const root = element.renderRoot as ShadowRoot;
      LiveSheet.restore(root);
      sheet.write(root, text);
    },
  });
}
