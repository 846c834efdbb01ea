// Leaves in an SVG only what draws. An <img> runs and fetches nothing anyway, but an exported file can also be opened
// by itself, on its owner's site. Editors keep authors, places and paths on disk in namespaces of their own.
import type { Losses } from '../artwork/losses.js';
import { mayFetch, safeDeclarations, safeStyleSheet } from './css.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from './parse.js';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

const SCRIPTS = 'scripts';
const LINKS = 'pictures, fonts or styles that are in other files (embed them)';

const wordsOf = (text: string): Set<string> => new Set(text.split(/\s+/));

const ELEMENTS: Record<string, Set<string> | undefined> = {
  [SVG_NAMESPACE]: wordsOf(`a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend
    feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight
    feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset
    fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line linearGradient
    marker mask mpath path pattern polygon polyline radialGradient rect set stop style svg switch symbol text textPath
    title tspan use`),
  // Figma draws some gradients with HTML, and diagram editors their text.
  [HTML_NAMESPACE]:
    wordsOf(`a b blockquote body br code div em font h1 h2 h3 h4 h5 h6 hr i li ol p pre s small span strong
    style sub sup table tbody td th thead tr u ul`),
  [MATHML_NAMESPACE]:
    wordsOf(`math mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext
    mtr munder munderover semantics`),
};
const HTML_ATTRIBUTES = wordsOf('align class color colspan dir face id lang rowspan size style');
/** SVG's attributes are too many to list, and only these, besides `href` and CSS, hold an address or code. */
const UNSAFE_ATTRIBUTE = /^(on.*|src|ping|base|attributionsrc)$/i;
const TEXT_ATTRIBUTE = /^(id|class|data-.*|aria-.*)$/;
const UNSAFE_TO_ANIMATE = /href|^\s*(on|style|src)/i;

function isAllowed(element: Element, losses: Losses): boolean {
  const { localName, namespaceURI } = element;
  if (!ELEMENTS[namespaceURI ?? '']?.has(localName)) {
    if (localName === 'script') losses.add(SCRIPTS);
    else if (namespaceURI === HTML_NAMESPACE) losses.add('embedded HTML');
    return false;
  }
  // Illustrator keeps its own copy of the artwork behind an extension that no browser has.
  const isForAnEditor = element.getAttribute('requiredExtensions')?.includes('adobe');
  return !isForAnEditor && !UNSAFE_TO_ANIMATE.test(element.getAttribute('attributeName') ?? '');
}

function isSafeHref({ localName, namespaceURI }: Element, address: string): boolean {
  if (namespaceURI !== SVG_NAMESPACE || localName === 'a') return false;
  if (/^data:/i.test(address)) return localName === 'image' || localName === 'feImage';
  return address.startsWith('#') && localName !== 'image';
}

/** Undefined if the attribute has to go. */
function safeValue(element: Element, { localName, namespaceURI, value }: Attr, losses: Losses): string | undefined {
  if (localName === 'href' && (namespaceURI === null || namespaceURI === XLINK_NAMESPACE)) {
    const address = value.trim();
    if (isSafeHref(element, address)) return address;
    if (address && element.localName !== 'a') losses.add(LINKS);
    return undefined;
  }
  if (namespaceURI === XML_NAMESPACE) return localName === 'space' || localName === 'lang' ? value : undefined;
  // The serializer declares again whichever namespaces are still in use.
  if (namespaceURI !== null) return undefined;
  if (/^on/i.test(localName)) losses.add(SCRIPTS);
  if (UNSAFE_ATTRIBUTE.test(localName)) return undefined;
  if (element.namespaceURI === HTML_NAMESPACE && !HTML_ATTRIBUTES.has(localName)) return undefined;
  if (TEXT_ATTRIBUTE.test(localName) || !mayFetch(value)) return value;
  losses.add(LINKS);
  return localName === 'style' ? safeDeclarations(value) : undefined;
}

/** Embedded pictures stay as they are, and have to be checked next. */
export function sanitize(element: Element, losses: Losses): void {
  for (const attribute of [...element.attributes]) {
    const value = safeValue(element, attribute, losses);
    if (value === undefined) element.removeAttributeNode(attribute);
    else if (value !== attribute.value) attribute.value = value;
  }
  for (const child of [...element.childNodes]) {
    if (child instanceof Element && element.localName !== 'style' && isAllowed(child, losses)) sanitize(child, losses);
    else if (!(child instanceof Text)) child.remove();
  }
  if (element.localName === 'style' && mayFetch(element.textContent)) {
    losses.add(LINKS);
    element.textContent = safeStyleSheet(element.textContent);
  }
}
