import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../../engine/activity.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { clamp } from '../../shared/math.js';
import { warn } from '../../shared/warn.js';
import { listingOf, watchCarousel, type Listing } from './directory.js';
import { spanOf, visibilityOf, wrap } from './geometry.js';
import { moveFor } from './keyboard.js';
import type { TrackLayout } from './layout.js';
import { originOf, slideIndexOf } from './origin.js';
import type { Pager } from './pager.js';
import { focusTargetIn } from './slide.js';

type ThumbnailsHost = ControllerHost & { readonly controls: string };

const CHOOSING_KEYS = new Set(['Enter', ' ']);
/** These turn Enter or Space into a click by themselves, or need those keys. */
const TAKES_KEYS = 'a[href], button, input, select, textarea, summary, :read-write';

/** Makes a carousel's slides the thumbnails of the carousel that its `controls` names. */
export class Thumbnails implements ReactiveController {
  readonly #host: ThumbnailsHost;
  readonly #pager: Pager;
  #link: { readonly id: string; readonly stop: Unsubscribe } | undefined;
  /** What was last brought into view. After that, the visitor may scroll away from it. */
  #revealed: { readonly index: number; readonly layout: TrackLayout } | undefined;

  constructor(host: ThumbnailsHost, pager: Pager) {
    this.#host = host;
    this.#pager = pager;
    host.addController(this);
  }

  /** The carousel that they control, if it is there. */
  get target(): Listing | undefined {
    const host = this.#host;
    if (!host.controls || !host.isConnected) return undefined;
    const element = (host.getRootNode() as Document | ShadowRoot).getElementById(host.controls);
    return element && element !== host ? listingOf(element) : undefined;
  }

  hostUpdate(): void {
    this.#linkTo(this.#host.isConnected ? this.#host.controls : '');
    this.#keepCurrentInView();
  }

  hostDisconnected(): void {
    this.#linkTo('');
  }

  #linkTo(id: string): void {
    if (id === (this.#link?.id ?? '')) return;
    this.#link?.stop();
    this.#link = undefined;
    this.#revealed = undefined;
    if (!id) return;
    const { element } = this.#pager.scroller;
    const stop = unsubscribeAll(
      watchCarousel(id, () => this.#host.requestUpdate()),
      listen(element, 'click', (event) => this.#choose(event)),
      listen<KeyboardEvent>(element, 'keydown', (event) => this.#onKeyDown(event), { passive: false }),
      listen(this.#host, 'focusin', () => this.target?.stopAutoplay()),
    );
    this.#link = { id, stop };
  }

  #choose(event: Event): void {
    const index = slideIndexOf(event, this.#pager.layout);
    if (index === undefined) return;
    const { target } = this;
    if (target) target.goTo(index);
    else warn(this.#host, `controls="${this.#host.controls}": expected the id of another <xl-carousel>.`);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { layout, goesRound } = this.#pager;
    const index = slideIndexOf(event, layout);
    if (index === undefined) return;
    if (CHOOSING_KEYS.has(event.key) && !originOf(event).matches(TAKES_KEYS)) {
      event.preventDefault();
      this.#choose(event);
      return;
    }
    const move = moveFor(event, layout);
    if (!move || originOf(event) !== focusTargetIn(layout.slides[index]!)) return;
    event.preventDefault();
    const count = layout.slides.length;
    const wanted = { back: index - 1, forward: index + 1, first: 0, last: count - 1 }[move];
    const next = goesRound ? wrap(wanted, count) : clamp(wanted, 0, count - 1);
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
    if (isNewLayout) this.#pager.settle('instant');
  }

  /** Scrolls no farther than it takes to show a slide whole. */
  #reveal(index: number): void {
    const pager = this.#pager;
    const { layout, stopPx } = pager;
    if (layout.isCentred) return pager.goTo(index);
    if (visibilityOf(layout, index, stopPx) === 'whole') return;
    const isAhead = spanOf(layout, index, stopPx).startPx > 0;
    pager.goTo(isAhead ? firstIndexShowing(layout, index) : index);
  }
}

/** The index at which a slide has only just come wholly into view, from the far end. */
function firstIndexShowing(layout: TrackLayout, slideIndex: number): number {
  const { stopsPx, stopsPerLap, isEndless } = layout;
  // The second lap has stops before it.
  let stop = isEndless ? slideIndex + stopsPerLap : Math.min(slideIndex, stopsPerLap - 1);
  while (stop > 0 && visibilityOf(layout, slideIndex, stopsPx[stop - 1]!) === 'whole') stop--;
  return stop % stopsPerLap;
}
