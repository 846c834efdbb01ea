import { declare, readStyles, type Styles } from './copy-styles.js';

/** These would load, play or run something, so an empty box or a plain wrapper stands in for them. */
const NOT_CLONED = /-|^(iframe|video|audio|object|embed|source|script|style|link|slot)$/;
const DROPPED_ATTRIBUTES = /^(on|src|(style|class|name|part|autofocus)$)/;

/** Makes lifeless copies of slotted content, for a shadow root, where the page's CSS cannot reach. */
export class Copier {
  /** The rules that make the copies look like their originals. */
  css = '';
  /** Every original element met. A copy's `data-xl` is its original's place in this list. */
  readonly originals: Element[] = [];
  readonly #referencedIds = new Set<string>();

  copyContent(slot: HTMLSlotElement): DocumentFragment {
    const fragment = new DocumentFragment();
    const styles = readStyles(slot);
    for (const node of slot.assignedNodes({ flatten: true })) fragment.append(this.#copy(node, styles, styles));
    return fragment;
  }

  /** Ids do not reach across a shadow boundary, so sprites and gradients defined elsewhere have to come along. */
  copyDefinitions(root: NonElementParentNode): Element {
    const definitions = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    // A set visits what is added while it is being walked: a definition may refer to further ones.
    for (const id of this.#referencedIds) {
      const target = root.getElementById(id);
      if (target instanceof SVGElement && !this.originals.includes(target)) {
        const styles = readStyles(target.parentElement ?? target);
        definitions.append(this.#copy(target, styles, styles));
      }
    }
    return definitions;
  }

  #copy(node: Node, parent: Styles, base: Styles): Node {
    if (!(node instanceof Element)) return node.cloneNode();
    const isCloned = !NOT_CLONED.test(node.localName);
    const copy = document.createElementNS(node.namespaceURI, isCloned ? node.localName : 'div');
    for (const attribute of isCloned ? node.attributes : []) {
      if (!DROPPED_ATTRIBUTES.test(attribute.name)) copy.setAttributeNode(attribute.cloneNode() as Attr);
    }
    const index = this.originals.push(node) - 1;
    copy.setAttribute('data-xl', `${index}`);

    const styles = readStyles(node);
    let css = `[data-xl="${index}"]{${declare(styles, parent, base, !!(node as SVGElement).ownerSVGElement)}}`;
    for (const pseudo of ['::before', '::after']) {
      if (!/^(no|$)/.test(getComputedStyle(node, pseudo).content)) {
        css += `[data-xl="${index}"]${pseudo}{${declare(readStyles(node, pseudo), styles, base)}}`;
      }
    }
    this.css += css;
    for (const [, id] of `${css}"${(node as SVGUseElement).href?.baseVal}"`.matchAll(/"#(.+?)"/g)) {
      this.#referencedIds.add(id!);
    }

    // Follows what is rendered, through web components, whose own code must not run again.
    const assigned = (node as HTMLSlotElement).assignedNodes?.();
    const children = assigned?.length ? assigned : (node.shadowRoot ?? node).childNodes;
    for (const child of node.matches('iframe,video,audio,object') ? [] : children) {
      copy.append(this.#copy(child, styles, base));
    }

    // What the original holds in properties becomes attributes, since clones and comparisons keep only those.
    const { currentSrc, value, checked, selected } = node as HTMLImageElement & HTMLInputElement & HTMLOptionElement;
    if (isCloned && currentSrc) copy.setAttribute('src', currentSrc);
    return Object.assign(copy, { defaultValue: value, defaultChecked: checked, defaultSelected: selected });
  }
}
