import { LiveSheet } from './live-sheet.js';

/** The cascade layer that xl-stack.css uses too. */
const LAYER = '@layer xl-stack';
/** So that a page of many stacks searches each sheet once. */
const sheetsWithoutLayers = new WeakSet<CSSStyleSheet>();

/**
 * Layers rank by first mention, and adopted sheets come last, so ours would outrank the author's. Mentioning it ahead
 * of theirs through the CSSOM changes no markup, and passes a strict CSP.
 */
function declareLayerFirst(root: Document | ShadowRoot): void {
  for (const sheet of [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])]) {
    if (sheetsWithoutLayers.has(sheet)) continue;
    try {
      const first = [...sheet.cssRules].find(({ constructor }) => constructor.name.startsWith('CSSLayer'));
      if (first && !first.cssText.startsWith(LAYER)) sheet.insertRule(`${LAYER};`);
      if (first) return;
    } catch {
      // A sheet from another origin cannot be read.
    }
    sheetsWithoutLayers.add(sheet);
  }
}

/** Adds defaults to a document or a shadow root. Any rule of the author's outranks them, also one in a cascade layer. */
export function addPageStyles(root: Document | ShadowRoot, sheet: LiveSheet, css: string): void {
  const hasLayers = 'CSSLayerBlockRule' in window;
  if (hasLayers) declareLayerFirst(root);
  sheet.write(root, hasLayers ? `${LAYER}{${css}}` : css);
  LiveSheet.restore(root);
}
