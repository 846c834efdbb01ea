import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { motionPreference } from '../../engine/motion-preference.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { atLeast, boolean, number, oneOf, orBare, parser, tidy, time, where } from '../../shared/values.js';
import type { Parser, Time } from '../../shared/values.js';
import { warn } from '../../shared/warn.js';
import { Autoplay } from './autoplay.js';
import { carouselStyles } from './carousel-styles.js';
import { ControlPlacement } from './control-placement.js';
import { renderButton, styleText } from './controls.js';
import { Dots } from './dots.js';
import { enableDrag } from './drag.js';
import { XlSlideChangeEvent } from './events.js';
import { Fader } from './fader.js';
import { followFocus } from './focus.js';
import { registerGapProperty } from './gap.js';
import { enableKeyboard } from './keyboard.js';
import { LayoutWatcher } from './layout-watcher.js';
import { childrenOf, type TrackLayout } from './layout.js';
import { modesOf, warnOfConflicts, type SlideMode } from './modes.js';
import { Pager } from './pager.js';
import type { Step } from './pages.js';
import { Parallax } from './parallax.js';
import { Printing } from './printing.js';
import { RegistryEntry } from './registry.js';
import { Semantics } from './semantics.js';
import { SlideHeight } from './slide-height.js';
import { SlideLooper } from './slide-looper.js';
import { SlideStates } from './slide-states.js';
import { controllerOf } from './slide.js';
import { Thumbnails } from './thumbnails.js';

/** The settings that change the layout only once they have been rendered. */
const RENDERED_SETTINGS = ['fit', 'plain', 'effect', 'step', 'controls', 'slidesPerView', 'orientation'] as const;
/** Anything shorter was meant as seconds. */
const SHORTEST_AUTOPLAY_MS = 100;
const MAX_STRENGTH = 10;

const strength = where(number, `-${MAX_STRENGTH} to ${MAX_STRENGTH}`, (value) => Math.abs(value) <= MAX_STRENGTH);
const slideIndex = where(number, 'a whole number from 0', (value) => value >= 0 && Number.isInteger(value));
const step = parser<Step>('view, or a whole number from 1', (text) => {
  if (text === 'view') return text;
  return /^[1-9]\d*$/.test(text) ? Number(text) : undefined;
});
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
 * @cssprop [--xl-slide-gap=0] - The space between slides, with none before the first in view or after the last.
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
  /** What sets the carousel's height: its own box, its tallest slide (`content`), or the slides in view (`slide`). */
  @setting(oneOf('box', 'content', 'slide'), 'box') fit!: 'box' | 'content' | 'slide';
  /** Lays out each slide like a `<div>`, with no card and no parallax, and gives the buttons and dots a row of their own. */
  @setting(boolean, false) plain!: boolean;
  /** Whether the slides move past each other, or cross-fade in one place. */
  @setting(oneOf('slide', 'fade'), 'slide') effect!: 'slide' | 'fade';
  /** How many slides a button, a key or a fling moves: a number, or `view` for all that are wholly in view. Unset, a button moves one and a fling any number. */
  @setting(step) step!: number | 'view' | undefined;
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
  readonly #placement = new ControlPlacement(this, this.#pager);
  readonly #dots = new Dots(this, this.#pager, () => this.#placement.hasBar);
  #slideMode: SlideMode = 'card';
  #reportedIndex: number | undefined;
  /** What the pictures were last measured for. Unset when their frames may have changed. */
  #measuredFor: { layout: TrackLayout; strength: number } | undefined;

  constructor() {
    super();
    const pager = this.#pager;
    enableDrag(pager);
    enableKeyboard(this, pager);
    followFocus(pager);
    const controllers = [
      new SlideLooper(pager.track),
      new RegistryEntry(this, pager, () => this.#autoplay.choose(false)),
      this.#placement,
      this.#parallax,
      new Fader(pager, this.#parallax),
      new SlideHeight(this, pager),
      this.#slideStates,
      new Printing(pager),
    ];
    for (const controller of controllers) this.addController(controller);
  }

  /**
   * The current slide, counted from 0: the first of those in view, or the centred one. It may be set before its slide exists.
   * With a `step`, it goes to the page that shows that slide.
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

  /** Goes forward by one slide, or by one `step`. */
  next(): void {
    this.#pager.turn(1);
  }

  /** Goes back by one slide, or by one `step`. */
  previous(): void {
    this.#pager.turn(-1);
  }

  /** Goes to a slide, counted from 0, or to the nearest that exists. A looping carousel takes the shorter way. */
  goTo(index: number): void {
    if (Number.isFinite(Number(index))) this.#pager.goTo(Math.round(index));
    else warn(this, `goTo(${index}): expected a number.`);
  }

  override connectedCallback(): void {
    registerGapProperty(this);
    super.connectedCallback();
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (this.hasUpdated && (changes.has('loop') || changes.has('align'))) this.#pager.measure();
  }

  protected override render(): TemplateResult {
    const { track, index, canMove } = this.#pager;
    const labelOf = (each: number): string => this.#labelOf(each);
    // Thumbnails leave it to their carousel to say which slide is shown.
    const isSilent = this.#autoplay.isOn || this.controls !== '';
    const { fit, isFading, slideMode } = modesOf(this);
    const classes = [
      this.orientation,
      `fit-${fit}`,
      slideMode,
      isFading ? 'fading' : '',
      this.controls && 'thumbnails',
    ];
    return html`
      <div class="sizer fit-${fit}"></div>
      <div class="carousel ${classes.join(' ')}" .style=${this.#inheritedStyle()}>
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

  protected override updated(changes: PropertyValues<this>): void {
    this.#updateSlideMode();
    if (this.isConnected) {
      if (RENDERED_SETTINGS.some((name) => changes.has(name))) this.#watcher.requestReport();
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
    this.#placement.requestCheck();
    warnOfConflicts(this);
    this.requestUpdate();
  }

  /** A slide that arrives later asks for the mode itself. */
  #updateSlideMode(): void {
    const { slideMode } = modesOf(this);
    if (slideMode === this.#slideMode) return;
    this.#slideMode = slideMode;
    for (const child of childrenOf(this.#pager.track.slot)) controllerOf(child)?.setMode(slideMode);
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
    // A tab stop at which no key does anything would only be in the way.
    this.#pager.track.element.tabIndex = this.#pager.canMove && !this.#thumbnails.areAllFocusable ? 0 : -1;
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
    const { sign } = this.#pager.layout;
    const isVertical = this.orientation === 'vertical';
    return styleText({
      '--_xl-strength': this.#shownStrength,
      '--_xl-x': isVertical ? 0 : sign,
      '--_xl-per-view': `var(--xl-slides-per-view, ${this.slidesPerView})`,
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
