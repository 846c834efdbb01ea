import type { ReactiveController } from '@lit/reactive-element';
import type { LitElement } from 'lit';
import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { windowOf } from '../../shared/tree.js';
import { coversText, overlap } from './covered-text.js';
import { modesOf, type ModeSettings } from './modes.js';
import type { Pager } from './pager.js';
import { frameIn } from './slide.js';

/** The thickness of the bar that holds the controls. These two are in preload.css too. */
const BAR_WITH_BUTTONS_PX = 52;
const BAR_WITH_DOTS_PX = 32;
/** This one fits in a card's usual margin, so that no slide changes size when the controls move there. */
const COMPACT_BAR_PX = 24;

type PlacementHost = LitElement &
  ModeSettings & { readonly navigation: boolean; readonly pagination: boolean; readonly autoplay: unknown };

/**
 * Keeps the buttons and dots legible, and the slides too. They lie over the cards, unless the carousel is plain or fits
 * its content, or they would cover text. Then they get a bar of their own.
 */
export class ControlPlacement implements ReactiveController, FrameJob {
  readonly #host: PlacementHost;
  readonly #pager: Pager;
  /** The settings for which they were last placed. */
  #settings = '';
  /** Whether they were last found to cover text. */
  #coversText = false;

  constructor(host: PlacementHost, pager: Pager) {
    this.#host = host;
    this.#pager = pager;
  }

  get hasBar(): boolean {
    return this.#alwaysHasBar || this.#coversText;
  }

  /** 0 without controls. */
  get #barPx(): number {
    const { navigation, autoplay, pagination } = this.#host;
    if (navigation || autoplay) return BAR_WITH_BUTTONS_PX;
    return pagination ? BAR_WITH_DOTS_PX : 0;
  }

  get #alwaysHasBar(): boolean {
    return modesOf(this.#host).slideMode !== 'card';
  }

  get #controls(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.controls');
  }

  hostUpdated(): void {
    const { navigation, autoplay, pagination, orientation } = this.#host;
    const settings = [navigation, autoplay, pagination, orientation, this.#alwaysHasBar].join();
    if (settings === this.#settings) return;
    this.#settings = settings;
    this.#controls?.classList.remove('dots-over-slide');
    this.#setBar(this.#alwaysHasBar && this.#barPx > 0 ? this.#barPx : undefined);
    this.requestCheck();
  }

  hostDisconnected(): void {
    frameLoop(windowOf(this.#host)).cancel(this);
  }

  /** It waits for a frame, since a change of size from inside a ResizeObserver is reported to the page as an error. */
  requestCheck(): void {
    const needsCheck = this.#barPx > 0 && !this.#alwaysHasBar && this.#host.isConnected;
    if (needsCheck) frameLoop(windowOf(this.#host)).request(this);
  }

  write(): void {
    const controls = this.#controls;
    if (!controls || this.#alwaysHasBar || this.#pager.isSuspended) return;
    // Always judged without the bar, or its own effect would take it away again.
    this.#setBar(undefined);
    const boxes = [...controls.children].map((control) => control.getBoundingClientRect());
    const isCovered = coversText(boxes, this.#pager);
    controls.classList.toggle('dots-over-slide', !isCovered && this.#areDotsOverSlide(controls));
    if (isCovered) this.#setBar(Math.max(COMPACT_BAR_PX - this.#cardMarginPx(controls), 0));
    // A bar has room for fewer dots.
    if (isCovered !== this.#coversText) this.#host.requestUpdate();
    this.#coversText = isCovered;
  }

  get #hasCards(): boolean {
    return this.#pager.layout.slides.every((slide) => frameIn(slide));
  }

  /** The bar can share the card's margin. Over the cards, the controls' box has that same margin. */
  #cardMarginPx(controls: HTMLElement): number {
    return this.#hasCards ? parseFloat(getComputedStyle(controls).marginBlockEnd) || 0 : 0;
  }

  #areDotsOverSlide(controls: HTMLElement): boolean {
    const dots = controls.querySelector('[part=pagination]')?.getBoundingClientRect();
    if (!dots) return false;
    // The dots are drawn in the middle of their row.
    const [x, y] = this.#pager.layout.isVertical ? [dots.width / 6, 0] : [0, dots.height / 6];
    const drawn = { left: dots.left + x, top: dots.top + y, right: dots.right, bottom: dots.bottom };
    return !this.#hasCards || overlap(drawn, controls.getBoundingClientRect());
  }

  /** `px` is what the track gives up for the bar. Undefined puts the controls over the slides. */
  #setBar(px: number | undefined): void {
    this.#controls?.classList.toggle('bar', px !== undefined);
    this.#controls?.classList.toggle('compact', px !== undefined && !this.#alwaysHasBar);
    const margin = this.#host.orientation === 'vertical' ? `0 ${px}px 0 0` : `0 0 ${px}px`;
    this.#pager.track.element.style.margin = px === undefined ? '' : margin;
  }
}
