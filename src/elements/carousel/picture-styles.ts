import { css } from 'lit';
import { windowOf } from '../../shared/tree.js';

/** For the tree that a slide is in, since `::slotted` cannot see into a `<picture>` or a link, nor use `:has`. */
const pictureStyles = css`
  xl-slide > :is(img, video, canvas, svg, iframe, xl-stack, parallax-stack):not([slot]),
  xl-slide
    > :is(picture, a, p, figure):not([slot])
    :is(img, video, iframe, xl-stack, parallax-stack):not(xl-slide :is(xl-stack, parallax-stack) *) {
    position: absolute !important;
    inset: 0 !important;
    width: 100% !important;
    height: 100% !important;
    max-width: none !important;
    max-height: none !important;
    margin: 0 !important;
    box-sizing: border-box;
    object-fit: cover;
  }
  /* These travel with the card: a stack reads the slide's position from its own, and a player needs all its edges. */
  xl-slide:has(
    > :is(xl-stack, parallax-stack, video[controls], iframe):not([slot]),
    > :not([slot]) :is(xl-stack, parallax-stack, video[controls], iframe)
  ) {
    --_xl-strength: 0;
  }
`;

/** A sheet belongs to one document. */
const sheets = new WeakMap<Document, CSSStyleSheet>();
const rootsWithStyleElement = new WeakSet<Node>();

function adoptSheet(root: Document | ShadowRoot, slide: Element): void {
  let sheet = sheets.get(slide.ownerDocument);
  if (!sheet) {
    sheet = new (windowOf(slide).CSSStyleSheet)();
    sheet.replaceSync(pictureStyles.cssText);
    sheets.set(slide.ownerDocument, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

function appendStyleElement(root: Document | ShadowRoot, { ownerDocument }: Element): void {
  if (rootsWithStyleElement.has(root)) return;
  rootsWithStyleElement.add(root);
  const parent = root === ownerDocument ? ownerDocument.head : root;
  parent.append(Object.assign(ownerDocument.createElement('style'), { textContent: pictureStyles.cssText }));
}

/** Gives the styles of pictures to the tree that a slide is in. */
export function addPictureStyles(slide: Element): void {
  // A slide may be gone again by now, or be in a document that nobody sees.
  if (!slide.isConnected || !slide.ownerDocument.defaultView) return;
  const root = slide.getRootNode() as Document | ShadowRoot;
  if (root.adoptedStyleSheets) adoptSheet(root, slide);
  else appendStyleElement(root, slide);
}
