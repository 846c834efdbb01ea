import { animate } from '@lit-labs/motion';
import { html, LitElement, type TemplateResult } from 'lit';
import { motionPreference } from '../../engine/motion-preference.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { atLeast, boolean, number, oneOf, orBare, time, where, type Parser, type Time } from '../../shared/values.js';
import { warn } from '../../shared/warn.js';
import { Autoplay } from './autoplay.js';
import { carouselStyles } from './carousel-styles.js';
import { enableDrag } from './drag.js';
import { XlSlideChangeEvent } from './events.js';
import { enableKeyboard } from './keyboard.js';
import { PictureShift } from './picture-shift.js';
import { describeSlide } from './slide.js';
import { Track } from './track.js';

/** Anything shorter was meant as seconds. */
const SHORTEST_AUTOPLAY_MS = 100;
const MARKER_MOTION = { duration: 200, easing: 'ease-out' };
const ICONS = {
  previous: 'm22 13-7 7 7 7',
  next: 'm18 13 7 7-7 7',
  pause: 'M16 14v12m8 0V14',
  play: 'm16 14 10 6-10 6z',
};

const slideIndex = where(number, 'a whole number from 0', (value) => value >= 0 && value % 1 === 0);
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
  @setting(where(number, '-10 to 10', (value) => Math.abs(value) <= 10), 1) strength!: number;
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
  readonly #track = new Track(this);
  readonly #autoplay = new Autoplay(this, this.#track);
  #reportedIndex: number | undefined;

  constructor() {
    super();
    Object.assign(this.#track.scroller, { className: 'scroller', tabIndex: 0, role: 'group' });
    enableDrag(this.#track);
    enableKeyboard(this, this.#track, (by) => this.#step(by));
    this.addController(new PictureShift(this.#track));
  }

  /**
   * The current slide, counted from 0: the first of those in view. It may be set before its slide exists.
   *
   * @attr index
   * @default 0
   */
  get index(): number {
    return this.#track.index;
  }

  set index(index: number) {
    this.#track.goTo(parseAttribute(this, 'index', index, slideIndex) ?? 0, true);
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
    if (Number.isFinite(+index)) this.#track.goTo(Math.round(index));
    else warn(this, `goTo(${index}): expected a number.`);
  }

  protected override render(): TemplateResult {
    const { scroller, probe, index, lastIndex, viewPx, sign } = this.#track;
    const { isOn } = this.#autoplay;
    const y = +(this.orientation === 'vertical');
    const strength = motionPreference().allows() ? this.strength : 0;
    const canMove = lastIndex > 0;
    // Set as a property, since a strict content security policy forbids the attribute.
    const style = `--_xl-strength:${strength};--_xl-view:${viewPx}px;--_xl-x:${y ? 0 : sign};--_xl-y:${y};--_xl-pitch:calc(100%/var(--xl-slides-per-view,${this.slidesPerView}))`;
    const autoplay =
      canMove && this.autoplay
        ? this.#button('autoplay', isOn ? 'pause' : 'play', () => this.#autoplay.choose(!isOn))
        : '';
    const navigation =
      canMove && this.navigation
        ? [
            this.#button('previous', 'previous', () => this.previous(), !this.rewind && index === 0),
            this.#button('next', 'next', () => this.next(), !this.rewind && index === lastIndex),
          ]
        : '';
    // prettier-ignore
    return html`<div class="carousel ${this.orientation}" .style=${style}>${probe}<div class="controls">${autoplay}${navigation}${canMove && this.pagination ? this.#dots() : ''}</div>${scroller}<div aria-live=${isOn ? 'off' : 'polite'}>${canMove ? this.#position(index) : ''}</div></div>`;
  }

  protected override updated(): void {
    const { scroller, slides, index } = this.#track;
    const previousIndex = this.#reportedIndex ?? index;
    Object.assign(this.#semantics, { role: 'group', ariaRoleDescription: this.carouselLabel });
    scroller.ariaLabel = this.slidesLabel;
    slides.forEach((slide, each) => describeSlide(slide, this.slideLabel, this.#position(each)));
    // The dots are one tab stop, so the focus goes along with the marker.
    this.renderRoot.querySelector<HTMLElement>(':focus-within>[aria-current=true]')?.focus({ preventScroll: true });
    if (slides.length === 0) return;
    this.#reportedIndex = index;
    if (index !== previousIndex) this.dispatchEvent(new XlSlideChangeEvent(index, previousIndex));
  }

  #step(by: number): void {
    const track = this.#track;
    track.measure();
    const count = track.stopsPx.length;
    if (count) track.goTo(this.rewind ? (track.index + by + count) % count : track.index + by);
  }

  #position(index: number): string {
    return this.positionLabel.replace('{n}', `${index + 1}`).replace('{count}', `${this.#track.slides.length}`);
  }

  #button(part: string, action: keyof typeof ICONS, onClick: () => void, isDisabled = false): TemplateResult {
    // prettier-ignore
    return html`<button part="button ${part}" aria-label=${this[`${action}Label`]} aria-disabled=${isDisabled} @click=${onClick}><svg viewBox="0 0 40 40"><path d=${ICONS[action]}></path></svg></button>`;
  }

  #dots(): TemplateResult {
    const { index, stopsPx } = this.#track;
    // prettier-ignore
    const dots = stopsPx.map((_, each) => html`<button part="dot" aria-label=${this.#position(each)} aria-current=${each === index} tabindex=${each === index ? 0 : -1} @click=${() => this.goTo(each)}></button>`);
    const motion = animate({
      properties: ['left', 'top'],
      guard: () => this.index,
      keyframeOptions: MARKER_MOTION,
      disabled: !motionPreference().allows(),
    });
    // prettier-ignore
    return html`<div part="pagination" role="group" aria-label=${this.slidesLabel} .style=${`--_xl-index:${index};--_xl-stops:${stopsPx.length}`}>${dots}<div part="marker" ${motion}></div></div>`;
  }
}
