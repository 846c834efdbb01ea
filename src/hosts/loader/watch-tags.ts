/**
 * Reports the wanted tags that are in the document or its open shadow roots: now, and whenever more markup comes.
 * Shadow roots are found with their hosts, since nothing announces a new one.
 */
export function watchTags(isWanted: (tag: string) => boolean, onFound: (tags: ReadonlySet<string>) => void): void {
  const awaitedTags = new Set<string>();
  let searchTimer: number | undefined;

  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
    report(added.filter(({ isConnected }) => isConnected).flatMap((element) => [element, ...descendantsOf(element)]));
  });

  function watch(root: Document | ShadowRoot): Element[] {
    observer.observe(root, { childList: true, subtree: true });
    return descendantsOf(root);
  }

  function wantedTagsAmong(elements: Element[]): string[] {
    return elements.flatMap(({ localName, shadowRoot }) => {
      if (isWanted(localName)) return [localName];
      if (shadowRoot) return wantedTagsAmong(watch(shadowRoot));
      searchAgainOnceDefined(localName);
      return [];
    });
  }

  function report(elements: Element[]): void {
    const tags = new Set(wantedTagsAmong(elements));
    if (tags.size > 0) onFound(tags);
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
