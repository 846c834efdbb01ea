import { styleWithAnimation } from '../shared/animated-style.js';
import { unsubscribeAll, type Unsubscribe } from '../shared/listen.js';
import { EMBEDS, fillWithEmbed } from './embed-fill.js';

const PICTURES = 'img,svg,video,canvas';
const NOT_SHOWN_IN_LINE = 'source,noscript,script,style,template,br,p:empty,figcaption,[hidden]';

/** The limits outweigh a theme's `height: auto !important`, which an animation cannot. */
const FILL = {
  boxSizing: 'border-box',
  width: '100%',
  height: '100%',
  minWidth: '100%',
  minHeight: '100%',
  maxWidth: '100%',
  maxHeight: '100%',
  margin: 0,
  padding: 0,
  verticalAlign: 'top',
  objectFit: 'cover',
};

function isElement(node: Node | undefined): node is Element {
  return node?.nodeType === Node.ELEMENT_NODE;
}

function contentOf({ childNodes }: Element): Node[] {
  return [...childNodes].filter((node) =>
    isElement(node) ? !node.matches(NOT_SHOWN_IN_LINE) : node.nodeType === Node.TEXT_NODE && node.textContent?.trim(),
  );
}

/** The wrappers down to a picture, and that picture. Empty if it is only part of their content, as an icon is. */
function pathToPicture(node: Node | undefined): Element[] {
  const isCustom = isElement(node) && node.localName.includes('-');
  if (!isElement(node) || isCustom) return [];
  if (node.matches(`${PICTURES},${EMBEDS}`)) return [node];
  const [first, ...others] = contentOf(node);
  const path = others.length === 0 || node.localName === 'figure' ? pathToPicture(first) : [];
  return path.length > 0 ? [node, ...path] : [];
}

function fill(layer: Element): Unsubscribe {
  const paths = [...layer.children].filter((child) => child.localName === 'picture').map(pathToPicture);
  // A plain child may be a wrapper itself.
  const elements = new Set([pathToPicture(layer), pathToPicture(contentOf(layer)[0]), ...paths].flat());
  // A layer's own sheet reaches a picture directly inside it, and leaves the author free to override it.
  const isStyledBySheet = (element: Element): boolean =>
    element.parentNode === layer && !!layer.shadowRoot && element.matches(PICTURES);
  const leadingCaptions = [...elements].flatMap((each) => each.querySelector(':scope > figcaption:first-child') ?? []);
  return unsubscribeAll(
    ...[...elements]
      .filter((element) => !isStyledBySheet(element))
      .map((element) => (element.matches(EMBEDS) ? fillWithEmbed(element) : styleWithAnimation(element, FILL))),
    ...leadingCaptions.map((caption) => styleWithAnimation(caption, { position: 'absolute' })),
  );
}

/** Stretches the picture that a layer starts with over it, through a CMS's wrappers, and follows changes to them. */
export function fillWithPicture(layer: Element): Unsubscribe {
  if (layer.matches(PICTURES)) return () => {};
  let release = fill(layer);
  const observer = new MutationObserver(() => {
    release();
    release = fill(layer);
  });
  observer.observe(layer, { childList: true, subtree: true, attributeFilter: ['hidden', 'width', 'height'] });
  return () => {
    observer.disconnect();
    release();
  };
}
