import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { motionPreference } from '../../engine/motion-preference.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { atLeast, boolean, number, oneOf, orBare, time, where, type Parser, type Time } from '../../shared/values.js';
import { warn } from '../../shared/warn.js';
import { Autoplay } from './autoplay.js';
import { carouselStyles } from './carousel-styles.js';
import { renderButton, renderPagination, styleText } from './controls.js';
import { enableDrag } from './drag.js';
import { XlSlideChangeEvent } from './events.js';
import { followFocus } from './focus.js';
import { enableKeyboard } from './keyboard.js';
import { LayoutWatcher } from './layout-watcher.js';
import { Pager } from './pager.js';
import { PictureShift } from './picture-shift.js';
import { describeSlide } from './slide.js';

/** Anything shorter was meant as seconds. */
const SHORTEST_AUTOPLAY_MS = 100;
const STRONGEST = 10;

const strength = where(number, `-${STRONGEST} to ${STRONGEST}`, (value) => Math.abs(value) <= STRONGEST);
const slideIndex = where(number, 'a whole number from 0', (value) => value >= 0 && Number.isInteger(value));
const label: Parser<string> = (raw) => String(raw).trim() || undefined;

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
 * @csspart marker - The mark on the current dot.
 * @cssprop --xl-slides-per-view - Overrides `slides-per-view`, so that a media query can change it.
 * @fires {XlSlideChangeEvent} xl-slide-change - Another slide has become the current one.
 */
export class XlCarousel extends LitElement {
  static override styles = carouselStyles;
  static override properties = { index: { noAccessor: true } };

  /** How far a picture moves against its card, from −10 to 10. At 1 it stands still on screen; at 0, in its frame. */
  @setting(strength, 1) strength!: number;
  /** How many slides are in view. A fraction lets the next one peep in. */
  @setting(atLeast(1, number), 1) slidesPerView!: number;
  /** The way the slides run. */
  @setting(oneOf('horizontal', 'vertical'), 'horizontal') orientation!: 'horizontal' | 'vertical';
  /** Shows the previous and next buttons. */
  @setting(boolean, false) navigation!: boolean;
  /** Shows a dot for each place the carousel can stop. */
  @setting(boolean, false) pagination!: boolean;
  /** Turns the page after this time (5s if bare), and shows a pause button. */
  @setting(orBare(atLeast(SHORTEST_AUTOPLAY_MS, time)), false) autoplay!: Time | boolean;
  /** Going on from the last slide leads to the first, and back from the first to the last. */
  @setting(boolean, false) rewind!: boolean;
  /** What a screen reader calls the carousel, after its name. */
  @setting(label, 'carousel') carouselLabel!: string;
  /** What a screen reader calls a slide, after its name. */
  @setting(label, 'slide') slideLabel!: string;
  /** The name of each slide and dot. */
  @setting(label, '{n} of {count}') positionLabel!: string;
  /** The name of the scrolling area and of the row of dots. */
  @setting(label, 'Slides') slidesLabel!: string;
  /** The name of the button that goes back. */
  @setting(label, 'Previous slide') previousLabel!: string;
  /** The name of the button that goes forward. */
  @setting(label, 'Next slide') nextLabel!: string;
  /** The name of the autoplay button while it plays. */
  @setting(label, 'Pause') pauseLabel!: string;
  /** The name of the autoplay button while it is paused. */
  @setting(label, 'Play') playLabel!: string;

  readonly #semantics = this.attachInternals();
  readonly #pager = new Pager(this);
  readonly #watcher = new LayoutWatcher(this, this.#pager);
  readonly #autoplay = new Autoplay(this, this.#pager);
  #reportedIndex: number | undefined;

  constructor() {
    super();
    Object.assign(this.#pager.scroller, { className: 'scroller', tabIndex: 0, role: 'group' });
    enableDrag(this.#pager);
    enableKeyboard(this, this.#pager, (by) => this.#step(by));
    followFocus(this.#pager);
    this.addController(new PictureShift(this.#pager));
  }

  /**
   * The current slide, counted from 0: the first of those in view. It may be set before its slide exists.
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
    this.#step(1);
  }

  /** Goes back by one slide. */
  previous(): void {
    this.#step(-1);
  }

  /** Goes to a slide, counted from 0, or to the nearest that exists. */
  goTo(index: number): void {
    if (Number.isFinite(Number(index))) this.#pager.goTo(Math.round(index));
    else warn(this, `goTo(${index}): expected a number.`);
  }

  protected override render(): TemplateResult {
    const { scroller, index, lastIndex } = this.#pager;
    const canMove = lastIndex > 0;
    return html`
      <div class="carousel ${this.orientation}" .style=${this.#inheritedStyle()}>
        ${this.#watcher.probe}
        <div class="controls">
          ${canMove && this.autoplay ? this.#renderAutoplay() : nothing}
          ${canMove && this.navigation ? this.#renderNavigation() : nothing}
          ${canMove && this.pagination ? this.#renderPagination() : nothing}
        </div>
        ${scroller}
        <div aria-live=${this.#autoplay.isOn ? 'off' : 'polite'}>${canMove ? this.#labelOf(index) : nothing}</div>
      </div>
    `;
  }

  protected override updated(): void {
    this.#describe();
    // The dots are one tab stop, so the focus goes along with the marker.
    const dotToFocus = this.renderRoot.querySelector<HTMLElement>(':focus-within > [aria-current=true]');
    dotToFocus?.focus({ preventScroll: true });
    this.#reportIndex();
  }

  #describe(): void {
    const { scroller, layout } = this.#pager;
    this.#semantics.role = 'group';
    this.#semantics.ariaRoleDescription = this.carouselLabel;
    scroller.ariaLabel = this.slidesLabel;
    layout.slides.forEach((slide, index) => describeSlide(slide, this.slideLabel, this.#labelOf(index)));
  }

  #reportIndex(): void {
    const { layout, index } = this.#pager;
    if (layout.slides.length === 0) return;
    const previousIndex = this.#reportedIndex ?? index;
    this.#reportedIndex = index;
    if (index !== previousIndex) this.dispatchEvent(new XlSlideChangeEvent(index, previousIndex));
  }

  #step(by: number): void {
    const pager = this.#pager;
    pager.measure();
    const count = pager.layout.stopsPx.length;
    if (count === 0) return;
    pager.goTo(this.rewind ? (pager.index + by + count) % count : pager.index + by);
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
      '--_xl-strength': motionPreference().allows() ? this.strength : 0,
      '--_xl-view': `${viewPx}px`,
      '--_xl-x': isVertical ? 0 : sign,
      '--_xl-y': isVertical ? 1 : 0,
      '--_xl-pitch': `calc(100% / var(--xl-slides-per-view, ${this.slidesPerView}))`,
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
    const { index, lastIndex } = this.#pager;
    return [
      renderButton({
        part: 'previous',
        icon: 'previous',
        label: this.previousLabel,
        isDisabled: !this.rewind && index === 0,
        onClick: () => this.previous(),
      }),
      renderButton({
        part: 'next',
        icon: 'next',
        label: this.nextLabel,
        isDisabled: !this.rewind && index === lastIndex,
        onClick: () => this.next(),
      }),
    ];
  }

  #renderPagination(): TemplateResult {
    return renderPagination({
      currentIndex: () => this.#pager.index,
      count: this.#pager.layout.stopsPx.length,
      label: this.slidesLabel,
      labelOf: (index) => this.#labelOf(index),
      onChoose: (index) => this.goTo(index),
    });
  }
}
