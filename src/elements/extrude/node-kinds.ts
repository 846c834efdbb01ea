// `instanceof` will not do for these: a node that was made in another window has that window's classes.

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function isCanvas(element: Element): element is HTMLCanvasElement {
  return element.localName === 'canvas';
}

/** True inside a drawing, but not for the drawing itself. */
export function isShape(element: Element & { readonly ownerSVGElement?: Element | null }): boolean {
  return Boolean(element.ownerSVGElement);
}

/** An open popover or modal dialog is drawn above the page, and is no part of what holds it. */
export function isInTopLayer(element: Element): boolean {
  // Inside `:is()`, a selector that the browser does not know is no error.
  return element.matches(':is(:popover-open, :modal)');
}
