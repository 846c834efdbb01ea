import type { LayerSettings } from '../../pose/formula.js';
import { presetValues, type PresetSettings } from '../../pose/presets.js';
import { parseAttribute } from '../../shared/setting.js';
import { ancestorsOf } from '../../shared/tree.js';
import { atLeast, boolean, number, type Parser } from '../../shared/values.js';

export const PRESET_ATTRIBUTES = ['data-xl-index', 'data-xl-multiplier', 'data-xl-static'];

/** Children that draw nothing. WordPress leaves the last two between lines of pasted HTML. */
export const NOT_CONTENT = 'script,style,template,link,br,p:empty';

export interface Arrangement {
  /** Outermost layers and plain children, from back to front. */
  readonly items: Element[];
  /** Paragraphs that hold only layers, which an editor has put round them. */
  readonly paragraphs: Element[];
}

/** `compareDocumentPosition` is O(n) for siblings, so positions are counted once instead. */
function inDocumentOrder(layers: Element[], wrapper: Element): Element[] {
  if (layers.length < 2) return layers;
  const positions = new Map([...wrapper.querySelectorAll('*')].map((element, position) => [element, position]));
  const compareInShadow = (first: Element, second: Element): number =>
    first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  return layers.sort(
    (first, second) => (positions.get(first) ?? 0) - (positions.get(second) ?? 0) || compareInShadow(first, second),
  );
}

/** Gives `display: contents` to paragraphs that hold only layers. */
export function paragraphRules(paragraphs: Element[], children: Element[]): string {
  if (paragraphs.length === 0) return '';
  const areAll = paragraphs.length === children.filter((child) => child.matches('p:not(:empty)')).length;
  const positionOf = (child: Element): number => [...(child.parentNode?.children ?? [])].indexOf(child) + 1;
  const selectors = areAll ? ['p:not(:empty)'] : paragraphs.map((paragraph) => `:nth-child(${positionOf(paragraph)})`);
  return `${selectors.map((selector) => `::slotted(${selector}:not([hidden]))`)}{display:contents}`;
}

/** For each child, the outermost layers that it wraps. */
function wrappedLayers(children: Element[], layers: Set<Element>): Map<Element, Element[]> {
  const byWrapper = new Map<Element, Element[]>(children.map((child) => [child, []]));
  for (const layer of layers) {
    if (byWrapper.has(layer)) continue;
    const holder = [...ancestorsOf(layer)].find((ancestor) => layers.has(ancestor) || byWrapper.has(ancestor));
    if (holder && !layers.has(holder)) byWrapper.get(holder)?.push(layer);
  }
  return byWrapper;
}

function hasTextBesides(layers: Set<Node>, { childNodes }: Element): boolean {
  return [...childNodes].some((node) => !layers.has(node) && node.textContent?.trim());
}

/** Sorts out a stack's slotted `children`, given the `layers` that have joined it from any depth. */
export function arrange(children: Element[], layers: Set<Element>): Arrangement {
  const items: Element[] = [];
  const paragraphs: Element[] = [];
  for (const [child, wrapped] of wrappedLayers(children, layers)) {
    if (wrapped.length > 0) {
      items.push(...inDocumentOrder(wrapped, child));
      if (child.localName === 'p' && !hasTextBesides(layers, child)) paragraphs.push(child);
    } else if (!child.matches(NOT_CONTENT)) {
      items.push(child);
    }
  }
  return { items, paragraphs };
}

/** What the stack's preset gives the item at `position` of `count`; undefined to hold it still. */
export function presetFor(
  settings: PresetSettings,
  item: Element,
  position: number,
  count: number,
): Partial<LayerSettings> | undefined {
  const read = <T>(name: string, parse: Parser<T>): T | undefined =>
    parseAttribute(item, name, item.getAttribute(name), parse);
  if (settings.preset === 'none' || read('data-xl-static', boolean)) return undefined;
  const ownIndex = settings.preset === 'layered' ? count - 1 - position : position;
  const index = read('data-xl-index', atLeast(0, number)) ?? ownIndex;
  return presetValues(settings, index, read('data-xl-multiplier', number));
}
