// A clean SVG, from which any of its elements can be taken out as an SVG of their own.
import type { Size } from '../images/canvas.js';
import { computeStyles, type ComputedStyle } from './computed-styles.js';
import { parseRules, withInnerRules } from './css.js';
import { NAME_ATTRIBUTE } from './names.js';
import { sizeOfSvg, SVG_NAMESPACE } from './parse.js';
import type { Pause } from './pause.js';
import { References } from './references.js';
import { elementsMatching, pinSelectors } from './selectors.js';

const GROUPS = ['g', 'a', 'svg', 'switch'];
const SHAPES = 'circle ellipse foreignObject image line path polygon polyline rect text use'.split(' ');
const ANIMATIONS = 'animate, animateMotion, animateTransform, set';
const TRANSPARENT = 'rgba(0, 0, 0, 0)';
/** Covers any drawing, and the space around it. */
const EVERYWHERE = 'M-1e5-1e5H1e5V1e5H-1e5z';

export function isGroup({ localName }: Element): boolean {
  return GROUPS.includes(localName);
}

/** False for what only draws through a reference, such as a gradient. */
function isGraphic(element: Element): boolean {
  return isGroup(element) || SHAPES.includes(element.localName);
}

/** Nothing from a style sheet can override it. */
export function forceStyle(element: Element, declarations: Readonly<Record<string, string>>): void {
  const { style } = element as SVGElement;
  for (const [name, value] of Object.entries(declarations)) style.setProperty(name, value, 'important');
}

interface Rule {
  readonly text: string;
  /** Undefined unless it is a plain rule with a selector. */
  readonly elements?: readonly Element[];
  readonly isFont: boolean;
}

export class Drawing {
  readonly root: SVGSVGElement;
  readonly size: Size;
  readonly isAnimated: boolean;
  readonly references: References;
  readonly #styles: Map<Element, ComputedStyle>;
  readonly #rules = new Map<Element, Rule[]>();
  /** What an element needs besides what its own attributes point at. */
  readonly #needs = new Map<Element, Element[]>();

  static async of(root: SVGSVGElement, pause: Pause): Promise<Drawing> {
    pinSelectors(root);
    return new Drawing(root, await computeStyles(root, sizeOfSvg(root), pause));
  }

  private constructor(root: SVGSVGElement, styles: Map<Element, ComputedStyle>) {
    this.root = root;
    this.size = sizeOfSvg(root);
    this.references = new References(root);
    this.#styles = styles;
    const sheets = [...root.querySelectorAll('style')];
    const animations = [...root.querySelectorAll(ANIMATIONS)];
    this.isAnimated = animations.length > 0 || sheets.some(({ textContent }) => textContent.includes('keyframes'));
    for (const sheet of sheets) this.#readSheet(sheet);
    for (const animation of animations) {
      this.#need(this.references.targetOf(animation) ?? animation.parentElement!, [animation]);
    }
    this.#drawBackground();
  }

  styleOf(element: Element): ComputedStyle {
    return this.#styles.get(element)!;
  }

  /** From back to front. A `switch` that has a choice to make counts as one shape. */
  shownChildrenOf(group: Element): Element[] {
    const graphics = isGroup(group) ? [...group.children].filter(isGraphic) : [];
    if (group.localName === 'switch' && graphics.length > 1) return [];
    return graphics.filter((child) => !this.#isHidden(child));
  }

  /**
   * A copy of the root that draws only `elements`. Their ancestors stay, for the transforms and styles that they hand
   * down, and so does everything that is pointed at. Hidden content that nothing points at is left out.
   */
  extract(elements: readonly Element[], { withoutClips = false } = {}): SVGSVGElement {
    const drawn = new Set(elements);
    const around = new Set(elements.flatMap((element) => this.#ancestorsOf(element)));
    const kept = this.#withAllTheyNeed(elements);

    const copyOf = (element: Element, isOnTheWay: boolean): Element => {
      const copy = element.cloneNode(false) as Element;
      if (withoutClips && isOnTheWay && this.styleOf(element).hasClip) forceStyle(copy, { 'clip-path': 'none' });
      if (element.localName === 'style') copy.textContent = this.#sheetFor(element, kept);
      else {
        for (const child of element.childNodes) {
          if (!(child instanceof Element)) {
            // Text directly in a group is not drawn, but a link may be part of a line of text.
            if (!isGroup(element) || element.localName === 'a') copy.append(child.cloneNode());
          } else if (kept.has(child)) {
            const leadsOn = drawn.has(child) || around.has(child);
            const childCopy = copyOf(child, leadsOn);
            // Another layer's shape that this one points at must not be drawn for its own sake.
            const isBorrowed = around.has(element) && !leadsOn && isGraphic(child);
            copy.append(isBorrowed ? this.#inDefs(childCopy) : childCopy);
          }
        }
      }
      return copy;
    };
    return copyOf(this.root, true) as SVGSVGElement;
  }

  /** Whether an element or one of its ancestors is clipped. */
  hasClip(elements: readonly Element[]): boolean {
    return elements.some((element) =>
      [element, ...this.#ancestorsOf(element)].some((each) => this.styleOf(each).hasClip),
    );
  }

  #isHidden(element: Element): boolean {
    const { isDisplayed, isVisible, isTransparent } = this.styleOf(element);
    if (!isDisplayed) return !this.#needs.get(element)?.some((needed) => needed.matches(ANIMATIONS));
    if (this.isAnimated) return false;
    const showsChild = (): boolean =>
      [...element.querySelectorAll('*')].some((inner) => isGraphic(inner) && this.styleOf(inner).isVisible);
    return isTransparent || !(isVisible || showsChild());
  }

  #ancestorsOf(element: Element): Element[] {
    return element.parentElement ? [element.parentElement, ...this.#ancestorsOf(element.parentElement)] : [];
  }

  #withAllTheyNeed(elements: readonly Element[]): Set<Element> {
    const whole = new Set([...elements, ...this.#rules.keys()]);
    const kept = new Set<Element>();
    // A copy inherits `visibility` from its `use`, so what is invisible in place may still show.
    const copied = new Set<Element>();
    const keep = (element: Element | null): void => {
      if (!element || kept.has(element)) return;
      kept.add(element);
      const isAnimation = element.matches(ANIMATIONS);
      const pointedAt = this.references.of(element).filter((target) => !(isAnimation && isGraphic(target)));
      for (const needed of [...pointedAt, ...(this.#needs.get(element) ?? [])]) whole.add(needed);
      for (const target of pointedAt) copied.add(target);
      keep(element.parentElement);
    };
    // The set grows as it is walked.
    for (const element of whole) {
      keep(element);
      for (const child of element.children) {
        if (copied.has(element)) copied.add(child);
        const mayShow = copied.has(child) && this.styleOf(child).isDisplayed;
        if (mayShow || !isGroup(element) || !isGraphic(child) || !this.#isHidden(child)) whole.add(child);
      }
    }
    return kept;
  }

  #inDefs(element: Element): Element {
    const defs = this.root.ownerDocument.createElementNS(SVG_NAMESPACE, 'defs');
    defs.append(element);
    return defs;
  }

  #need(element: Element, needed: readonly Element[]): void {
    if (needed.length > 0) this.#needs.set(element, [...(this.#needs.get(element) ?? []), ...needed]);
  }

  #readSheet(sheet: Element): void {
    const rules = parseRules(sheet.textContent).map((rule): Rule => {
      const text = rule.cssText;
      const isPlain = rule instanceof CSSStyleRule && withInnerRules([rule]).length === 1;
      const elements = isPlain ? elementsMatching(this.root, rule.selectorText) : undefined;
      const pointedAt = this.references.inCss(text);
      for (const element of elements ?? [this.root]) this.#need(element, pointedAt);
      return { text, elements, isFont: rule instanceof CSSFontFaceRule };
    });
    this.#rules.set(sheet, rules);
  }

  /** Only the rules that a layer uses, since a sheet with a font in it can outweigh the layer. */
  #sheetFor(sheet: Element, kept: ReadonlySet<Element>): string {
    const hasText = (): boolean =>
      [...kept].some(({ localName }) => localName === 'text' || localName === 'foreignObject');
    return (this.#rules.get(sheet) ?? [])
      .filter(({ elements, isFont }) => (isFont ? hasText() : (elements?.some((element) => kept.has(element)) ?? true)))
      .map(({ text }) => text)
      .join('\n');
  }

  /** A CSS background would be painted in every layer, or in none. As a shape it is a layer of its own. */
  #drawBackground(): void {
    const style = this.styleOf(this.root);
    if (style.backgroundColor === TRANSPARENT) return;
    const shape = this.root.ownerDocument.createElementNS(SVG_NAMESPACE, 'path');
    shape.setAttribute('d', EVERYWHERE);
    shape.setAttribute(NAME_ATTRIBUTE, 'Background');
    forceStyle(shape, { fill: style.backgroundColor, 'fill-opacity': '1', stroke: 'none' });
    forceStyle(this.root, { 'background-color': 'transparent' });
    this.root.prepend(shape);
    this.#styles.set(shape, { ...style, blend: 'normal', hasClip: false });
  }
}
