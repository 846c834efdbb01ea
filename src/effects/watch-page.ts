import { listen } from '../shared/listen.js';
import { MOVING_SELECTOR, REVEAL_SELECTOR } from './attributes.js';

const CONCERNED = `${MOVING_SELECTOR},${REVEAL_SELECTOR},[data-xl-stagger]>*`;

/**
 * Watches the document and its open shadow roots, and returns a function that searches them. `onMarkup` runs when an
 * effect may have come, gone or changed, and `onChange` when anything else happens that may restyle or move a node.
 */
export function watchPage(
  onMarkup: () => void,
  onChange: (node: Node, isInlineStyle?: boolean) => void,
): (selector: string) => Element[] {
  const roots = new Set<Document | ShadowRoot>();
  const onEvent = ({ target }: Event): void => onChange(target as Node);

  const observer = new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName?.startsWith('data-xl-')) onMarkup();
      onChange(target, attributeName === 'style');
      for (const node of [...addedNodes, ...removedNodes]) if ('matches' in node) search(node as Element);
    }
  });

  function watch(root: Document | ShadowRoot): void {
    // A root that stayed in the set would keep its removed host alive.
    if (root.isConnected) roots.add(root);
    else roots.delete(root);
    observer.observe(root, { subtree: true, childList: true, attributes: true });
    listen(root, 'load loadedmetadata transitionend animationend', onEvent, { capture: true });
    for (const child of root.children) search(child);
  }

  function search(top: Element): void {
    for (const element of [top, ...top.querySelectorAll('*')]) {
      if (element.matches(CONCERNED)) onMarkup();
      if (element.shadowRoot) watch(element.shadowRoot);
    }
  }

  watch(document);
  return (selector) => [...roots].flatMap((root) => [...root.querySelectorAll(selector)]);
}
