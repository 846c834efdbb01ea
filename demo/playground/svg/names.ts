// The names that editors give the layers of an SVG.

/** Where Illustrator puts a name that an id cannot hold. It outlasts cleaning, so every editor's names go there. */
export const NAME_ATTRIBUTE = 'data-name';

const LABELS = [
  ['http://www.inkscape.org/namespaces/inkscape', 'label'],
  ['http://www.serif.com/', 'id'],
] as const;
/** What editors call a shape that nobody has named. A number at the end also marks one of many. */
const DEFAULT_NAME =
  /^(.{0,2}|.*\d_?|vector( \(stroke\))?|rectangle|rect|ellipse|oval|circle|line|polygon|star|arrow|path|shape|combined.shape|union|subtract|intersect|exclude|mask|image|text)([ -]copy)?$/i;
const MAX_TEXT_NAME_LENGTH = 40;

/** Illustrator writes a space as `_`, and what else an id cannot hold as `_x31_`. It numbers a repeated name. */
function fromIllustratorId(id: string): string {
  return id
    .replace(/_x([\da-f]{2,4})_|_\d+_$|_/gi, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : ' '))
    .trim();
}

/** Figma writes each byte of a name's UTF-8 as a character of its own. */
function fromFigmaId(id: string): string {
  if (/[\u0100-\uffff]/.test(id)) return id;
  const decoded = new TextDecoder().decode(Uint8Array.from(id, (character) => character.charCodeAt(0)));
  return decoded.includes('\ufffd') ? id : decoded;
}

/** Call this before cleaning, which removes the editor's own attributes and its signature. */
export function keepNames(root: SVGSVGElement): void {
  const comments = [...root.ownerDocument.childNodes, ...root.childNodes].filter((node) => node instanceof Comment);
  const isIllustrator = comments.some(({ data }) => data.includes('Illustrator'));
  for (const element of root.querySelectorAll(`:not([${NAME_ATTRIBUTE}])`)) {
    const label = LABELS.map(([namespace, name]) => element.getAttributeNS(namespace, name)).find(Boolean);
    const { id } = element;
    const name = label ?? (isIllustrator || /_x[\dA-F]{2}_/.test(id) ? fromIllustratorId(id) : fromFigmaId(id));
    if (name !== id) element.setAttribute(NAME_ATTRIBUTE, name);
  }
}

/** Empty if it has none. */
export function nameOf(element: Element): string {
  const title = element.firstElementChild?.localName === 'title' ? element.firstElementChild.textContent : '';
  const text = element.localName === 'text' ? element.textContent.trim().slice(0, MAX_TEXT_NAME_LENGTH) : '';
  const names = [element.getAttribute(NAME_ATTRIBUTE), title, element.id, element.getAttribute('aria-label'), text];
  return names.map((name) => name?.replace(/\s+/g, ' ').trim()).find(Boolean) ?? '';
}

export function isChosenName(name: string): boolean {
  return !DEFAULT_NAME.test(name);
}
