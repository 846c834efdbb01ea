import { inertCopy, copyFieldState, renderedChildren } from './inert-copy.js';
import { boxDeclarations, readStyles, shapeDeclarations, type StyleContext } from './copy-styles.js';
import { isElement, isInTopLayer, isShape, SVG_NAMESPACE } from './node-kinds.js';

const PSEUDO_ELEMENTS = ['::before', '::after'];
/** The values of `content` for which a pseudo-element is not drawn. */
const NO_CONTENT = ['', 'none', 'normal'];
/** The id in a computed `url("#id")`. */
const ID_IN_URL = /"#(.+?)"/g;

/** Makes inert copies of slotted content, for a shadow root, where the page's CSS cannot reach. */
export class Copier {
  /** The rules that make the copies look like their originals. */
  css = '';
  /** Every original element met. A copy's `data-xl` is its original's place in this list. */
  readonly originals: Element[] = [];
  readonly #copied = new Set<Element>();
  readonly #referencedIds = new Set<string>();

  copyContent(slot: HTMLSlotElement): DocumentFragment {
    const fragment = new DocumentFragment();
    const styles = readStyles(slot);
    for (const node of slot.assignedNodes({ flatten: true })) {
      fragment.append(this.#copy(node, { parent: styles, slot: styles }));
    }
    return fragment;
  }

  /** Ids do not reach across a shadow boundary, so sprites and gradients defined elsewhere have to come along. */
  copyDefinitions(root: NonElementParentNode): Element {
    const definitions = document.createElementNS(SVG_NAMESPACE, 'svg');
    // A set visits what is added while it is being walked: a definition may refer to further ones.
    for (const id of this.#referencedIds) {
      const target = root.getElementById(id);
      if (target?.namespaceURI === SVG_NAMESPACE && !this.#copied.has(target)) {
        const styles = readStyles(target.parentElement ?? target);
        definitions.append(this.#copy(target, { parent: styles, slot: styles }));
      }
    }
    return definitions;
  }

  #copy(original: Node, context: StyleContext): Node {
    if (!isElement(original)) return original.cloneNode();
    if (isInTopLayer(original)) return new Text();
    const index = this.originals.length;
    this.originals.push(original);
    this.#copied.add(original);
    const copy = inertCopy(original);
    copy.setAttribute('data-xl', `${index}`);
    // Browsers look a class up at once, but would try every rule for an attribute on every copy.
    copy.classList.add(`xl-copy-${index}`);

    const selector = `.xl-copy-${index}`;
    const styles = readStyles(original);
    const declarationsFor = isShape(original) ? shapeDeclarations : boxDeclarations;
    this.#addRule(selector, declarationsFor(styles, context));

    const childContext = { parent: styles, slot: context.slot };
    for (const pseudo of PSEUDO_ELEMENTS) {
      if (NO_CONTENT.includes(getComputedStyle(original, pseudo).content)) continue;
      this.#addRule(selector + pseudo, boxDeclarations(readStyles(original, pseudo), childContext));
    }
    this.#noteLinkFrom(original);
    for (const child of renderedChildren(original)) copy.append(this.#copy(child, childContext));
    copyFieldState(original, copy);
    return copy;
  }

  #addRule(selector: string, declarations: string[]): void {
    const rule = `${selector} { ${declarations.join('; ')} }`;
    this.css += rule;
    for (const [, id] of rule.matchAll(ID_IN_URL)) this.#referencedIds.add(id!);
  }

  /** `<use>`, gradients, patterns and text paths refer to their source by `href`. */
  #noteLinkFrom({ href }: Element & Partial<SVGURIReference>): void {
    if (href?.baseVal?.startsWith('#')) this.#referencedIds.add(href.baseVal.slice(1));
  }
}
