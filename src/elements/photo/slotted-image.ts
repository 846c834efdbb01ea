import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';

const WATCHED = { subtree: true, childList: true, attributeFilter: ['src', 'srcset', 'style', 'class'] };
const HIDDEN_POSITION = { objectPosition: '-100000px -100000px' };

/** Follows the first `<img>` in a slot, through wrappers such as `<picture>` and `<a>`. */
export class SlottedImage implements ReactiveController {
  #element: HTMLImageElement | undefined;
  readonly #slot: HTMLSlotElement;
  readonly #onChange: () => void;
  #mutations: MutationObserver | undefined;
  #resizes: ResizeObserver | undefined;
  #unsubscribe: Unsubscribe | undefined;
  #hiding: Animation | undefined;
  #reloadedUrl = '';

  /** `onChange` runs when the image, its file or its box may have changed. */
  constructor(host: ControllerHost, slot: HTMLSlotElement, onChange: () => void) {
    this.#slot = slot;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** The file that the browser chose. Empty while it is on its way, so that it is then read from the cache. */
  get url(): string {
    const image = this.#element;
    if (!image?.complete) return '';
    const hasSource = image.naturalWidth > 0 || image.getAttribute('src') || image.srcset;
    return hasSource ? image.currentSrc || image.src : '';
  }

  /** Browsers never retry an image that failed. This does so once for each file, without changing the markup. */
  reloadIfBroken(): void {
    const { url } = this;
    const image = this.#element;
    if (!image || !url || image.naturalWidth > 0 || url === this.#reloadedUrl) return;
    this.#reloadedUrl = url;
    const attribute = image.hasAttribute('src') ? 'src' : 'srcset';
    image.setAttribute(attribute, image.getAttribute(attribute)!);
  }

  /** Hides the image's pixels. It keeps its name, its box and its border, and the page's markup is left alone. */
  setHidden(isHidden: boolean): void {
    this.#hiding?.cancel();
    this.#hiding = isHidden ? this.#element?.animate(HIDDEN_POSITION, { fill: 'forwards' }) : undefined;
    this.#hiding?.persist();
  }

  /** Reads the image as the page styles it. */
  measure<Result>(read: (image: HTMLImageElement) => Result): Result | undefined {
    const wasHidden = this.#hiding !== undefined;
    this.setHidden(false);
    const result = this.#element && read(this.#element);
    this.setHidden(wasHidden);
    return result;
  }

  hostConnected(): void {
    const { MutationObserver, ResizeObserver } = windowOf(this.#slot);
    this.#mutations = new MutationObserver(this.#find);
    this.#resizes = new ResizeObserver(this.#onChange);
    this.#unsubscribe = unsubscribeAll(
      listen(this.#slot, 'slotchange', this.#find),
      listen(this.#slot, 'load error', this.#find, { capture: true }),
    );
    this.#find();
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#stopObserving();
  }

  #stopObserving(): void {
    this.#mutations?.disconnect();
    this.#resizes?.disconnect();
  }

  readonly #find = (): void => {
    const children = this.#slot.assignedElements({ flatten: true });
    this.#element = children.map(imageIn).find((image) => image !== undefined);
    this.#stopObserving();
    for (const child of children) this.#mutations?.observe(child, WATCHED);
    if (this.#element) this.#resizes?.observe(this.#element);
    if (this.#hiding) this.setHidden(true);
    this.#onChange();
  };
}

function imageIn(element: Element): HTMLImageElement | undefined {
  return isImage(element) ? element : (element.querySelector('img') ?? undefined);
}

/** `instanceof` fails for an element that was made in another frame. */
function isImage(element: Element): element is HTMLImageElement {
  return element.localName === 'img';
}
