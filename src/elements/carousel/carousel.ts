import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { motionPreference } from '../../engine/motion-preference.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { atLeast, boolean, number, oneOf, orBare, tidy, time, where } from '../../shared/values.js';
import type { Parser, Time } from '../../shared/values.js';
import { warn } from '../../shared/warn.js';
import { Autoplay } from './autoplay.js';
import { carouselStyles } from './carousel-styles.js';
import { renderButton, styleText } from './controls.js';
import { RegistryEntry } from './registry.js';
import { Dots } from './dots.js';
import { enableDrag } from './drag.js';
import { XlSlideChangeEvent } from './events.js';
import { followFocus } from './focus.js';
import { enableKeyboard } from './keyboard.js';
import { LayoutWatcher } from './layout-watcher.js';
import type { TrackLayout } from './layout.js';
import { Pager } from './pager.js';
import { Parallax } from './parallax.js';
import { Printing } from './printing.js';
import { Semantics } from './semantics.js';
import { SlideLooper } from './slide-looper.js';
import { SlideStates } from './slide-states.js';
import { Thumbnails } from './thumbnails.js';

/** Anything shorter was meant as seconds. */
const SHORTEST_AUTOPLAY_MS = 100;
const MAX_STRENGTH = 10;

const strength = where(number, `-${MAX_STRENGTH} to ${MAX_STRENGTH}`, (value) => Math.abs(value) <= MAX_STRENGTH);
const slideIndex = where(number, 'a whole number from 0', (value) => value >= 0 && Number.isInteger(value));
const label: Parser<string> = (raw) => String(raw).trim() || undefined;
/** People write an id as they would in a link or a selector, too. */
const elementId: Parser<string> = (raw) => tidy(raw).replace(/^#/, '');

/**
 * Cards that page sideways while the picture in each moves against the swipe, like a view through a window.
 *
 * @tag xl-carousel
 * @slot - The slides.
 * @csspart button - Each of the three round buttons.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes forward.
 * @csspart autoplay - The button that pauses and plays.
 * @csspart pagination - The row of dots.
 * @csspart dot - Each dot.
 * @csspart marker - The larger dot that shows which one is current.
 * @cssprop --xl-slides-per-view - Overrides `slides-per-view`, so that a media query can change it.
 * @fires {XlSlideChangeEvent} xl-slide-change - Another slide has become the current one.
 */
export class XlCarousel extends LitElement {
  static override styles = carouselStyles;
  static override properties = { index: { noAccessor: true } };

  /** How far a picture moves against its card, from −10 to 10. At 1 it stands still on screen; at 0, in its frame. */
  @setting(strength, 1) strength!: number;
  /** How many slides are in view. A fraction shows part of the next one. */
  @setting(atLeast(1, number), 1) slidesPerView!: number;
  /** Whether the slides run horizontally or vertically. */
  @setting(oneOf('horizontal', 'vertical'), 'horizontal') orientation!: 'horizontal' | 'vertical';
  /** Shows the previous and next buttons. */
  @setting(boolean, false) navigation!: boolean;
  /** Shows a dot for each position at which the carousel can rest. */
  @setting(boolean, false) pagination!: boolean;
  /** Advances automatically after this delay, or after 5s if no value is given, and shows a pause button. */
  @setting(orBare(atLeast(SHORTEST_AUTOPLAY_MS, time)), false) autoplay!: Time | boolean;
  /** Makes the buttons and keys go from the last slide to the first, and from the first to the last. */
  @setting(boolean, false) rewind!: boolean;
  /** Joins the ends, so that the carousel scrolls without end in both directions. With too few slides to fill the view, it acts as `rewind`. */
  @setting(boolean, false) loop!: boolean;
  /** Where the current slide rests in the view. With `center`, every slide can become the current one. */
  @setting(oneOf('start', 'center'), 'start') align!: 'start' | 'center';
  /** The id of another carousel, for which this one is the thumbnails. */
  @setting(elementId, '') controls!: string;
  /** What a screen reader calls the carousel, after its name. */
  @setting(label, 'carousel') carouselLabel!: string;
  /** What a screen reader calls a slide, after its name. */
  @setting(label, 'slide') slideLabel!: string;
  /** The accessible name of each slide and dot. */
  @setting(label, '{n} of {count}') positionLabel!: string;
  /** The accessible name of the scrolling area and of the row of dots. */
  @setting(label, 'Slides') slidesLabel!: string;
  /** The accessible name of the button that goes back. */
  @setting(label, 'Previous slide') previousLabel!: string;
  /** The accessible name of the button that goes forward. */
  @setting(label, 'Next slide') nextLabel!: string;
  /** The accessible name of the autoplay button while it plays. */
  @setting(label, 'Pause') pauseLabel!: string;
  /** The accessible name of the autoplay button while it is paused. */
  @setting(label, 'Play') playLabel!: string;

  readonly #semantics = new Semantics(this);
  readonly #pager = new Pager(this);
  readonly #watcher = new LayoutWatcher(this, this.#pager.track, () => this.#onLayoutChange());
  readonly #parallax = new Parallax(this.#pager.track);
  readonly #slideStates = new SlideStates(this.#pager.track);
  readonly #thumbnails = new Thumbnails(this, this.#pager);
  readonly #autoplay = new Autoplay(this, this.#pager);
  readonly #dots = new Dots(this, this.#pager);
  #reportedIndex: number | undefined;
  /** What the pictures were last measured for. Unset when their frames may have changed. */
  #measuredFor: { layout: TrackLayout; strength: number } | undefined;

  constructor() {
    super();
    const pager = this.#pager;
    enableDrag(pager);
    enableKeyboard(this, pager);
    followFocus(pager);
    const looper = new SlideLooper(pager.track);
    const registryEntry = new RegistryEntry(this, pager, () => this.#autoplay.choose(false));
    for (const controller of [looper, registryEntry, this.#parallax, this.#slideStates, new Printing(pager)]) {
      this.addController(controller);
    }
  }

  /**
   * The current slide, counted from 0: the first of those in view, or the centred one. It may be set before its slide exists.
   *
   * @attr index
   * @default 0
   */
  get index(): number {
    return this.#pager.index;
  }

  set index(index: number) {
    this.#pager.goTo(parseAttribute(this, 'index', index, slideIndex) ?? 0, { waits: true });
  }

  /** Goes forward by one slide. */
  next(): void {
    this.#pager.step(1);
  }

  /** Goes back by one slide. */
  previous(): void {
    this.#pager.step(-1);
  }

  /** Goes to a slide, counted from 0, or to the nearest that exists. A looping carousel takes the shorter way. */
  goTo(index: number): void {
    if (Number.isFinite(Number(index))) this.#pager.goTo(Math.round(index));
    else warn(this, `goTo(${index}): expected a number.`);
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (this.hasUpdated && (changes.has('loop') || changes.has('align'))) this.#pager.measure();
  }

  protected override render(): TemplateResult {
    const { track, index, lastIndex } = this.#pager;
    const canMove = lastIndex > 0;
    const labelOf = (each: number): string => this.#labelOf(each);
    // Thumbnails leave it to their carousel to say which slide is shown.
    const isSilent = this.#autoplay.isOn || this.controls !== '';
    return html`
      <div class="sizer"></div>
      <div class="carousel ${this.orientation} ${this.controls && 'thumbnails'}" .style=${this.#inheritedStyle()}>
        ${this.#watcher.probe}
        <div class="controls">
          ${canMove && this.autoplay ? this.#renderAutoplay() : nothing}
          ${canMove && this.navigation ? this.#renderNavigation() : nothing}
          ${canMove && this.pagination ? this.#dots.render(this.slidesLabel, labelOf) : nothing}
        </div>
        ${track.element}
        <div aria-live=${isSilent ? 'off' : 'polite'}>${canMove ? labelOf(index) : nothing}</div>
      </div>
    `;
  }

  protected override updated(): void {
    if (this.isConnected) {
      this.#measurePictures();
      this.#describe();
    }
    this.#reportIndex();
  }

  get #shownStrength(): number {
    return motionPreference().allows() ? this.strength : 0;
  }

  #onLayoutChange(): void {
    this.#pager.measure();
    this.#measuredFor = undefined;
    this.requestUpdate();
  }

  #measurePictures(): void {
    const { layout, isSuspended } = this.#pager;
    const strength = this.#shownStrength;
    if (isSuspended || (layout === this.#measuredFor?.layout && strength === this.#measuredFor.strength)) return;
    this.#measuredFor = { layout, strength };
    this.#parallax.measure();
  }

  #describe(): void {
    const { target } = this.#thumbnails;
    this.#semantics.describe({ roleDescription: this.carouselLabel });
    this.#pager.track.element.setAttribute('aria-label', this.slidesLabel);
    this.#slideStates.update({
      roleDescription: this.slideLabel,
      currentIndex: (target ?? this.#pager).index,
      areThumbnails: target !== undefined,
      labelOf: (index) => this.#labelOf(index),
    });
  }

  #reportIndex(): void {
    const { layout, index } = this.#pager;
    if (layout.slides.length === 0) return;
    const previousIndex = this.#reportedIndex ?? index;
    this.#reportedIndex = index;
    if (index !== previousIndex) this.dispatchEvent(new XlSlideChangeEvent(index, previousIndex));
  }

  #labelOf(index: number): string {
    const count = this.#pager.layout.slides.length;
    return this.positionLabel.replace('{n}', String(index + 1)).replace('{count}', String(count));
  }

  /** What the styles of the controls and the slides need to know. */
  #inheritedStyle(): string {
    const { viewPx, sign } = this.#pager.layout;
    const isVertical = this.orientation === 'vertical';
    return styleText({
      '--_xl-strength': this.#shownStrength,
      '--_xl-view': `${viewPx}px`,
      '--_xl-x': isVertical ? 0 : sign,
      '--_xl-y': isVertical ? 1 : 0,
      '--_xl-slide-size': `calc(100% / var(--xl-slides-per-view, ${this.slidesPerView}))`,
    });
  }

  #renderAutoplay(): TemplateResult {
    const { isOn } = this.#autoplay;
    return renderButton({
      part: 'autoplay',
      icon: isOn ? 'pause' : 'play',
      label: isOn ? this.pauseLabel : this.playLabel,
      onClick: () => this.#autoplay.choose(!isOn),
    });
  }

  #renderNavigation(): TemplateResult[] {
    const { index, lastIndex, wrapsAround } = this.#pager;
    return [
      renderButton({
        part: 'previous',
        icon: 'previous',
        label: this.previousLabel,
        isDisabled: !wrapsAround && index === 0,
        onClick: () => this.previous(),
      }),
      renderButton({
        part: 'next',
        icon: 'next',
        label: this.nextLabel,
        isDisabled: !wrapsAround && index === lastIndex,
        onClick: () => this.next(),
      }),
    ];
  }
}
