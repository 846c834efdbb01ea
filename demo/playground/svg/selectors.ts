// A layer's SVG has lost its neighbours and gained wrappers, so `g:nth-child(2)` or `svg > g` would pick other elements.
import { parseRules, withInnerRules } from './css.js';

const MARK = 'data-rules';
const PINNED_START = `:where([${MARK}`;
/** These pick the same elements in any tree. */
const CLASSES_AND_IDS = /^([.#][\w-]+)+$/;

/** Splits at the commas that are outside brackets and strings. */
function selectorsIn(list: string): string[] {
  const selectors = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/\\.|"(?:\\.|[^"\\])*"|[^]/g)) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (token === ',' && depth === 0) selectors.push('');
    else selectors[selectors.length - 1] += token;
  }
  return selectors.map((selector) => selector.trim());
}

export function elementsMatching(root: Element, selector: string): Element[] {
  try {
    return [...root.ownerDocument.querySelectorAll(selector)];
  } catch {
    // It has a namespace prefix, which only its style sheet knows.
    return [];
  }
}

/** Rewrites the style sheets so that each rule picks the elements that it picks now, wherever they are moved. */
export function pinSelectors(root: SVGSVGElement): void {
  let count = 0;
  const marks = new Map<Element, number[]>();
  function pinned(selector: string): string {
    if (CLASSES_AND_IDS.test(selector) || selector.startsWith(PINNED_START)) return selector;
    count++;
    for (const element of elementsMatching(root, selector)) marks.set(element, [...(marks.get(element) ?? []), count]);
    // `:where` adds no specificity. `:is` has that of the selector, and with `*` it always matches.
    return `${PINNED_START}~="${count}"]):is(${selector}, *)`;
  }

  for (const style of root.querySelectorAll('style')) {
    const rules = parseRules(style.textContent);
    const countBefore = count;
    for (const rule of withInnerRules(rules)) {
      const isNested = rule.parentRule instanceof CSSStyleRule;
      if (rule instanceof CSSStyleRule && !isNested)
        rule.selectorText = selectorsIn(rule.selectorText).map(pinned).join();
    }
    if (count > countBefore) style.textContent = rules.map(({ cssText }) => cssText).join('\n');
  }
  for (const [element, numbers] of marks) element.setAttribute(MARK, numbers.join(' '));
}
