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

/** Sorts out a stack's slotted `children`, given the `layers` that have joined it from any depth. */
export function arrange(children: Element[], layers: Set<Element>): Arrangement {
  const held = new Map(children.map((child) => [child, [] as Element[]]));
  for (const layer of layers) {
    if (held.has(layer)) continue;
    for (const ancestor of ancestorsOf(layer)) {
      if (layers.has(ancestor) || held.get(ancestor)?.push(layer)) break;
    }
  }
  const items: Element[] = [];
  const paragraphs: Element[] = [];
  for (const [child, inner] of held) {
    inner.sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    if (inner.length === 0 && !child.matches(NOT_CONTENT)) items.push(child);
    items.push(...inner);
    const isLoose = (node: Node): boolean => !layers.has(node as Element) && !!node.textContent?.trim();
    if (inner.length > 0 && child.localName === 'p' && ![...child.childNodes].some(isLoose)) paragraphs.push(child);
  }
  return { items, paragraphs };
}

/** What the stack's preset gives one item; undefined to hold it still. */
export function presetFor(
  stack: PresetSettings,
  items: Element[],
  position: number,
): Partial<LayerSettings> | undefined {
  const item = items[position] as Element;
  const read = <T>(name: string, parse: Parser<T>): T | undefined =>
    parseAttribute(item, `data-xl-${name}`, item.getAttribute(`data-xl-${name}`), parse);
  if (stack.preset === 'none' || read('static', boolean)) return undefined;
  const index =
    read('index', atLeast(0, number)) ?? (stack.preset === 'layered' ? items.length - 1 - position : position);
  return presetValues(stack, index, read('multiplier', number));
}
