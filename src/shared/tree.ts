import { warn } from './warn.js';

/** An element's ancestors as they are rendered, through slots and shadow roots, nearest first. */
export function* ancestorsOf(element: Element): Generator<Element> {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  if (!parent) return;
  yield parent;
  yield* ancestorsOf(parent);
}

/** The window that a node is in now. A page may move one to an iframe or a pop-up. */
export function windowOf(node: Node): Window & typeof globalThis {
  const page = node.ownerDocument ?? (node as Document);
  return page.defaultView ?? window;
}

/** The ratio of an element's painted size to its layout size, under any `zoom` and any transform without rotation. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = element.getBoundingClientRect();
  // Layout sizes are rounded, so a difference of under a pixel is no scale.
  const ratio = (shownPx: number, ownPx: number): number =>
    shownPx > 0 && ownPx > 0 && Math.abs(shownPx - ownPx) >= 1 ? shownPx / ownPx : 1;
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) };
}

/** Finds the element that a stack's attribute names by id, in the stack's tree or the document. Falls back to the stack. */
export function elementNamedBy(stack: HTMLElement, attribute: string, id: string): HTMLElement {
  const page = stack.ownerDocument;
  const root: Node & Partial<NonElementParentNode> = stack.getRootNode();
  const found = (root.getElementById?.(id) as HTMLElement | null | undefined) ?? page.getElementById(id);
  if (!found && stack.isConnected && page.readyState !== 'loading') {
    warn(stack, `${attribute}="${id}": no element has that id. Using the stack itself.`);
  }
  return found ?? stack;
}
