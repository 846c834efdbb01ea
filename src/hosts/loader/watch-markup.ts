/**
 * Reports the wanted tags and attributes that are in the document or its open shadow roots: now, and whenever more markup comes.
 * Shadow roots are found with their hosts, since nothing announces a new one.
 */
export function watchMarkup(
  isWantedTag: (tag: string) => boolean,
  attributes: string[],
  onFound: (names: ReadonlySet<string>) => void,
): void {
  const awaitedTags = new Set<string>();
  let searchTimer: number | undefined;

  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
    const changed = records.filter(({ attributeName }) => attributeName).map(({ target }) => target as Element);
    const arrived = added
      .filter(({ isConnected }) => isConnected)
      .flatMap((element) => [element, ...descendantsOf(element)]);
    report([...changed, ...arrived]);
  });

  function watch(root: Document | ShadowRoot): Element[] {
    observer.observe(root, { childList: true, subtree: true, attributeFilter: attributes });
    return descendantsOf(root);
  }

  function wantedNamesAmong(elements: Element[]): string[] {
    return elements.flatMap((element) => {
      const { localName, shadowRoot } = element;
      const own = attributes.filter((name) => element.hasAttribute(name));
      if (isWantedTag(localName)) return [localName, ...own];
      if (shadowRoot) return [...own, ...wantedNamesAmong(watch(shadowRoot))];
      searchAgainOnceDefined(localName);
      return own;
    });
  }

  function report(elements: Element[]): void {
    const names = new Set(wantedNamesAmong(elements));
    if (names.size > 0) onFound(names);
  }

  /** Another library's element gets its shadow root only when its own script has run. */
  function searchAgainOnceDefined(tag: string): void {
    if (!tag.includes('-') || awaitedTags.has(tag) || customElements.get(tag)) return;
    awaitedTags.add(tag);
    // Some names with a hyphen, such as SVG's `font-face`, can never be defined, and are refused.
    customElements.whenDefined(tag).then(searchSoon, () => {});
  }

  /** A script that defines many tags costs one search. */
  function searchSoon(): void {
    clearTimeout(searchTimer);
    searchTimer = setTimeout(() => report(watch(document)));
  }

  report(watch(document));
  // The parser attaches a declarative shadow root some time after it has added the host.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', searchSoon);
}

/** Not `instanceof`: a node that came from another document has that window's classes. */
function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

function descendantsOf(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')];
}
