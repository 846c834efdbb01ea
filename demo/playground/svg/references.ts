// What the elements of an SVG point at: gradients, clips, masks, filters, and whatever `use` copies.
import { FileProblem } from '../file-problem.js';
import { XLINK_NAMESPACE } from './parse.js';

const URL_REFERENCE = /url\(\s*(?:"#([^"]*)"|'#([^']*)'|#((?:\\.|[^)])*?)\s*\))/gi;
const MAX_DRAWN_ELEMENTS = 250_000;

export class References {
  readonly #byId = new Map<string, Element>();

  constructor(root: Element) {
    for (const element of root.querySelectorAll('[id]')) {
      if (!this.#byId.has(element.id)) this.#byId.set(element.id, element);
    }
  }

  /** The element that `href` names. */
  targetOf(element: Element): Element | undefined {
    const href = element.getAttribute('href') ?? element.getAttributeNS(XLINK_NAMESPACE, 'href');
    return href?.startsWith('#') ? this.#find(href.slice(1)) : undefined;
  }

  inCss(css: string): Element[] {
    return [...css.matchAll(URL_REFERENCE)].flatMap(
      ([, ...ids]) => this.#find(ids.join('').replace(/\\(.)/g, '$1')) ?? [],
    );
  }

  /** By the element's own attributes. */
  of(element: Element): Element[] {
    const target = this.targetOf(element);
    const targets = [...element.attributes].flatMap(({ value }) => (value.includes('(') ? this.inCss(value) : []));
    return target ? [target, ...targets] : targets;
  }

  #find(id: string): Element | undefined {
    try {
      return this.#byId.get(id) ?? this.#byId.get(decodeURIComponent(id));
    } catch {
      return undefined;
    }
  }
}

/** Copies of copies can make a small file endless to draw. */
export function checkDrawnCount(root: Element): void {
  const references = new References(root);
  const counts = new Map<Element, number>();
  function countOf(element: Element): number {
    const known = counts.get(element);
    if (known !== undefined) return known;
    // A browser draws nothing for a reference that leads back to itself.
    counts.set(element, 0);
    const target = element.localName === 'use' ? references.targetOf(element) : undefined;
    let count = 1 + (target ? countOf(target) : 0);
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) count += countOf(child);
    counts.set(element, count);
    return count;
  }
  if (countOf(root) <= MAX_DRAWN_ELEMENTS) return;
  throw new FileProblem(`with its copies, it draws more than ${MAX_DRAWN_ELEMENTS.toLocaleString('en')} elements`);
}
