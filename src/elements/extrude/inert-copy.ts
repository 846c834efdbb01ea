/** These load or play something. An empty box stands in for each. */
const EMBEDS = new Set(['iframe', 'video', 'audio', 'object']);
/** These, and custom elements, would load or run something. A plain wrapper stands in for each. */
const NOT_CLONED = new Set([...EMBEDS, 'embed', 'source', 'script', 'style', 'link', 'slot']);
const DROPPED_ATTRIBUTES = new Set(['style', 'class', 'name', 'part', 'autofocus']);
/** Event handlers, and `src`, `srcset` and `srcdoc`. */
const DROPPED_PREFIXES = ['on', 'src'];

/** What images and form fields hold in properties. */
interface LiveState {
  readonly currentSrc?: string;
  readonly value?: unknown;
  readonly checked?: boolean;
  readonly selected?: boolean;
}

/** A copy of one element that does nothing, with no styles and no children yet. */
export function inertCopy(original: Element & LiveState): Element {
  const { localName, namespaceURI, attributes, currentSrc } = original;
  const isCustomElement = localName.includes('-');
  if (isCustomElement || NOT_CLONED.has(localName)) return document.createElementNS(namespaceURI, 'div');

  const copy = document.createElementNS(namespaceURI, localName);
  for (const attribute of attributes) {
    // Unlike `setAttribute`, this takes any name that the parser did, such as Vue's `@click`.
    if (!isDropped(attribute.name)) copy.setAttributeNode(attribute.cloneNode() as Attr);
  }
  if (currentSrc) copy.setAttribute('src', currentSrc);
  return copy;
}

/** What a field holds in properties becomes attributes, since clones and comparisons keep only those. */
export function copyFieldState({ value, checked, selected }: Element & LiveState, copy: Element): void {
  Object.assign(copy, { defaultValue: value, defaultChecked: checked, defaultSelected: selected });
}

/** Follows what is rendered, through web components, whose own code must not run again. */
export function renderedChildren(original: Element & Partial<Pick<HTMLSlotElement, 'assignedNodes'>>): Iterable<Node> {
  if (EMBEDS.has(original.localName)) return [];
  const assigned = original.assignedNodes?.() ?? [];
  return assigned.length > 0 ? assigned : (original.shadowRoot ?? original).childNodes;
}

function isDropped(name: string): boolean {
  return DROPPED_ATTRIBUTES.has(name) || DROPPED_PREFIXES.some((prefix) => name.startsWith(prefix));
}
