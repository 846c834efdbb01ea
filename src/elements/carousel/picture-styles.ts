import { css, unsafeCSS } from 'lit';
import { windowOf } from '../../shared/tree.js';
import { supportsStates } from './semantics.js';

/** preload.css has this selector too. */
const HOLDS_ONE_PICTURE =
  ':has(> :is(img, video, canvas, svg, picture):not([slot]), > :is(a, p, figure):not([slot]) > :is(img, video, picture):only-child)' +
  ':not(:has(> :not([slot], br) ~ :not([slot], br)))';

/** Selectors for slides by their mode. Without custom states, the carousel's attributes have to do. */
function modeSelectors(): { plain: string; fitted: string } {
  if (supportsStates()) return { plain: ':state(xl-plain)', fitted: ':state(xl-fitted)' };
  const plain = 'xl-carousel[plain]:not([plain=false]) > *';
  return { plain, fitted: `xl-carousel[fit]:not([fit=box], [orientation=vertical]) > :not(${plain})` };
}

/** For the tree that a slide is in, since `::slotted` cannot see into a `<picture>` or a link, nor use `:has`. */
function pictureStyles(): string {
  const { plain, fitted } = modeSelectors();
  const card = unsafeCSS(`xl-slide:not(:where(${plain}, ${fitted}))`);
  const fittedCard = unsafeCSS(`xl-slide:where(${fitted})`);
  const fittedPicture = unsafeCSS(`${fittedCard}${HOLDS_ONE_PICTURE}`);
  return css`
    ${card} > :is(img, video, canvas, svg, iframe, xl-stack, parallax-stack):not([slot]),
  ${card}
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
    /* In a card that is as tall as its content, a lone picture keeps its ratio and its parallax. Anything else is text. */
    ${fittedCard}:not(${unsafeCSS(HOLDS_ONE_PICTURE)}) {
      --_xl-strength: 0;
      --_xl-card-rows: initial;
      --_xl-picture-display: initial;
      --_xl-caption-inset: initial;
    }
    ${fittedPicture} {
      --_xl-card-rows: 1fr auto;
      --_xl-picture-display: grid;
      --_xl-caption-inset: 6px;
    }
    ${fittedPicture} > :not([slot], br),
  ${fittedPicture} > :is(picture, a, p, figure):not([slot]) :is(img, video) {
      display: block;
      width: 100% !important;
      height: 100% !important;
      max-height: none !important;
      margin: 0 !important;
      object-fit: cover;
    }
    ${fittedPicture} > br {
      display: none;
    }
    /* The slides in a CMS's paragraph, which the carousel's own styles cannot reach, share the one cell of a fade. */
    xl-carousel > p > * {
      grid-area: 1/1;
    }
  `.cssText;
}

/** A sheet belongs to one document. */
const sheets = new WeakMap<Document, CSSStyleSheet>();
const rootsWithStyleElement = new WeakSet<Node>();

function adoptSheet(root: Document | ShadowRoot, slide: Element): void {
  let sheet = sheets.get(slide.ownerDocument);
  if (!sheet) {
    sheet = new (windowOf(slide).CSSStyleSheet)();
    sheet.replaceSync(pictureStyles());
    sheets.set(slide.ownerDocument, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

function appendStyleElement(root: Document | ShadowRoot, { ownerDocument }: Element): void {
  if (rootsWithStyleElement.has(root)) return;
  rootsWithStyleElement.add(root);
  const parent = root === ownerDocument ? ownerDocument.head : root;
  parent.append(Object.assign(ownerDocument.createElement('style'), { textContent: pictureStyles() }));
}

/** Gives the styles of pictures to the tree that a slide is in. */
export function addPictureStyles(slide: Element): void {
  // A slide may be gone again by now, or be in a document that nobody sees.
  if (!slide.isConnected || !slide.ownerDocument.defaultView) return;
  const root = slide.getRootNode() as Document | ShadowRoot;
  if (root.adoptedStyleSheets) adoptSheet(root, slide);
  else appendStyleElement(root, slide);
}
