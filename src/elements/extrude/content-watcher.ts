import { listen, type Unsubscribe, unsubscribeAll } from '../../shared/listen.js';
import { ancestorsOf, windowOf } from '../../shared/tree.js';
import { isCanvas, isShape } from './node-kinds.js';
import { watchDrawing } from './watch-drawing.js';

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributeOldValue: true };
const OWN_ATTRIBUTES = { attributeOldValue: true };
const CAPTURE = { capture: true };
const CONTENT_EVENTS = 'load error input focusin focusout transitionrun animationstart toggle';
const HOVER_EVENTS = 'pointerenter pointerleave';
/** A declaration of a custom property that is not one of ours. */
const AUTHOR_VARIABLE = /--(?!xl-)[^;]*/g;

/** Calls `onChange` after anything that may have changed how the `host`'s content looks. */
export class ContentWatcher {
  readonly #onChange: () => void;
  readonly #sizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  /** Each original, and for a canvas, what stops watching its drawing. */
  readonly #followed = new Map<Element, Unsubscribe | undefined>();
  readonly #unsubscribe: Unsubscribe;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#onChange = onChange;
    const view = windowOf(host);
    this.#sizes = new view.ResizeObserver(onChange);
    this.#mutations = new MutationObserver((records) => {
      if (records.some((record) => this.#mayRestyle(record))) onChange();
    });
    this.#unsubscribe = unsubscribeAll(this.#watchContent(host), this.#watchAncestors(host), this.#watchPage(view));
  }

  /** Watches these elements too, wherever they live. A late font or picture shows as a change in their size. */
  follow(originals: Element[]): void {
    const wanted = new Set(originals);
    for (const element of this.#followed.keys()) {
      if (!wanted.has(element)) this.#unfollow(element);
    }
    for (const element of originals) {
      this.#mutations.observe(element, EVERY_CHANGE);
      if (element.shadowRoot) this.#mutations.observe(element.shadowRoot, EVERY_CHANGE);
      if (this.#followed.has(element)) continue;
      this.#sizes.observe(element);
      const unsubscribe = isCanvas(element) ? watchDrawing(element, this.#onChange) : undefined;
      this.#followed.set(element, unsubscribe);
    }
  }

  stop(): void {
    this.follow([]);
    this.#sizes.disconnect();
    this.#mutations.disconnect();
    this.#unsubscribe();
  }

  #unfollow(element: Element): void {
    const unsubscribe = this.#followed.get(element);
    unsubscribe?.();
    this.#followed.delete(element);
    this.#sizes.unobserve(element);
  }

  #watchContent(host: HTMLElement): Unsubscribe {
    this.#sizes.observe(host);
    this.#mutations.observe(host, EVERY_CHANGE);
    return unsubscribeAll(
      listen(host, CONTENT_EVENTS, this.#onChange, CAPTURE),
      listen(host, HOVER_EVENTS, this.#onHover, CAPTURE),
      listen(host.shadowRoot!, 'slotchange', this.#onChange),
    );
  }

  #watchAncestors(host: HTMLElement): Unsubscribe {
    const ancestors = [...ancestorsOf(host)];
    for (const ancestor of ancestors) this.#mutations.observe(ancestor, OWN_ATTRIBUTES);
    return unsubscribeAll(...ancestors.map((ancestor) => listen(ancestor, HOVER_EVENTS, this.#onChange)));
  }

  #watchPage(view: Window): Unsubscribe {
    const { head } = view.document;
    this.#mutations.observe(head, EVERY_CHANGE);
    return unsubscribeAll(
      listen(head, 'load', this.#onChange, CAPTURE),
      listen(view, 'resize', this.#onChange),
      listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change', this.#onChange),
    );
  }

  /** A drawing may have hundreds of shapes: too many to read again each time the pointer crosses one. */
  readonly #onHover = ({ target }: Event): void => {
    if (!isShape(target as Element)) this.#onChange();
  };

  /**
   * Stacks and animations write inline styles round the content on every frame. Those that inherit reach the copies
   * by themselves, so there only a change in the author's own custom properties matters.
   */
  #mayRestyle({ attributeName, oldValue, target }: MutationRecord): boolean {
    if (attributeName !== 'style') return true;
    const element = target as Element;
    return this.#followed.has(element) || variablesIn(oldValue) !== variablesIn(element.getAttribute('style'));
  }
}

function variablesIn(style: string | null): string {
  return style?.match(AUTHOR_VARIABLE)?.join() ?? '';
}
