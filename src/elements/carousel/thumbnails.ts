import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { clamp, wrap } from '../../shared/math.js';
import { warn } from '../../shared/warn.js';
import { registryEntryOf, watchCarousel, type RegistryEntry } from './registry.js';
import { spanOf, visibilityOf } from './geometry.js';
import { moveFor } from './keyboard.js';
import { onKeyboardFocus } from './keyboard-focus.js';
import type { TrackLayout } from './layout.js';
import { innermostTargetOf, slideIndexOf } from './event-path.js';
import type { Pager } from './pager.js';
import { controllerOf, focusTargetIn } from './slide.js';

type ThumbnailsHost = ControllerHost & { readonly controls: string };

const CHOOSING_KEYS = new Set(['Enter', ' ']);
/** These turn Enter or Space into a click by themselves, or need those keys. */
const TAKES_KEYS = 'a[href], button, input, select, textarea, summary, :read-write';

/** Makes a carousel's slides the thumbnails of the carousel that its `controls` names. */
export class Thumbnails implements ReactiveController {
  readonly #host: ThumbnailsHost;
  readonly #pager: Pager;
  #link: { readonly id: string; readonly unsubscribe: Unsubscribe } | undefined;
  /** What was last brought into view. After that, the visitor may scroll away from it. */
  #revealed: { readonly index: number; readonly layout: TrackLayout } | undefined;

  constructor(host: ThumbnailsHost, pager: Pager) {
    this.#host = host;
    this.#pager = pager;
    host.addController(this);
  }

  /** The carousel that they control, if it is there. */
  get target(): RegistryEntry | undefined {
    const host = this.#host;
    if (!host.controls || !host.isConnected) return undefined;
    const element = (host.getRootNode() as Document | ShadowRoot).getElementById(host.controls);
    return element && element !== host ? registryEntryOf(element) : undefined;
  }

  hostUpdate(): void {
    this.#linkTo(this.#host.isConnected ? this.#host.controls : '');
    this.#keepCurrentInView();
  }

  /** Whether every slide is a thumbnail that takes the focus, so that the track need not. */
  get areAllFocusable(): boolean {
    // Ours has its button only after its own next render.
    const isFocusable = (slide: Element): boolean => Boolean(controllerOf(slide) ?? focusTargetIn(slide));
    return this.target !== undefined && this.#pager.layout.slides.every(isFocusable);
  }

  hostDisconnected(): void {
    this.#linkTo('');
  }

  #linkTo(id: string): void {
    if (id === (this.#link?.id ?? '')) return;
    this.#link?.unsubscribe();
    this.#link = undefined;
    this.#revealed = undefined;
    if (!id) return;
    const { element } = this.#pager.track;
    const unsubscribe = unsubscribeAll(
      watchCarousel(id, () => this.#host.requestUpdate()),
      listen(element, 'click', (event) => this.#choose(event)),
      listen<KeyboardEvent>(element, 'keydown', (event) => this.#onKeyDown(event), { passive: false }),
      onKeyboardFocus(this.#host, () => this.target?.stopAutoplay()),
    );
    this.#link = { id, unsubscribe };
  }

  #choose(event: Event): void {
    const index = slideIndexOf(event, this.#pager.layout);
    if (index === undefined) return;
    // A click focuses the track, from where the arrow keys would not move among the thumbnails.
    const { track, layout } = this.#pager;
    if (track.element.matches(':focus')) focusTargetIn(layout.slides[index]!)?.focus({ preventScroll: true });
    const { target } = this;
    if (target) target.goTo(index);
    else warn(this.#host, `controls="${this.#host.controls}": expected the id of another <xl-carousel>.`);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { layout, wrapsAround } = this.#pager;
    const index = slideIndexOf(event, layout);
    if (index === undefined) return;
    if (CHOOSING_KEYS.has(event.key) && !innermostTargetOf(event).matches(TAKES_KEYS)) {
      event.preventDefault();
      this.#choose(event);
      return;
    }
    const move = moveFor(event, layout);
    if (!move || innermostTargetOf(event) !== focusTargetIn(layout.slides[index]!)) return;
    event.preventDefault();
    const count = layout.slides.length;
    const wanted = { back: index - 1, forward: index + 1, first: 0, last: count - 1 }[move];
    const next = wrapsAround ? wrap(wanted, count) : clamp(wanted, 0, count - 1);
    this.#reveal(next);
    focusTargetIn(layout.slides[next]!)?.focus({ preventScroll: true });
  }

  #keepCurrentInView(): void {
    const { layout } = this.#pager;
    const index = this.target?.index;
    if (index === undefined || index >= layout.slides.length) return;
    if (index === this.#revealed?.index && layout === this.#revealed.layout) return;
    const isNewLayout = layout !== this.#revealed?.layout;
    this.#revealed = { index, layout };
    this.#reveal(index);
    if (isNewLayout) this.#pager.scrollToCurrent('instant');
  }

  /** Scrolls no farther than it takes to show a slide whole. */
  #reveal(index: number): void {
    const pager = this.#pager;
    const { layout, snapPointPx } = pager;
    if (layout.isCentred) return pager.goTo(index);
    if (visibilityOf(layout, index, snapPointPx) === 'whole') return;
    const isAhead = spanOf(layout, index, snapPointPx).startPx > 0;
    const hasStep = layout.pages.length < layout.snapPointsPerCycle;
    pager.goTo(isAhead && !hasStep ? firstIndexShowing(layout, index) : index);
  }
}

/** The index at which a slide has only just come wholly into view, from the far end. */
function firstIndexShowing(layout: TrackLayout, slideIndex: number): number {
  const { snapPointsPx, snapPointsPerCycle, isLooping } = layout;
  // The second cycle has snap points before it.
  let snapPoint = isLooping ? slideIndex + snapPointsPerCycle : Math.min(slideIndex, snapPointsPerCycle - 1);
  while (snapPoint > 0 && visibilityOf(layout, slideIndex, snapPointsPx[snapPoint - 1]!) === 'whole') snapPoint--;
  return snapPoint % snapPointsPerCycle;
}
