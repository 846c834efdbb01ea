import { animate } from '@lit-labs/motion';
import type { ReactiveController } from '@lit/reactive-element';
import { html, type LitElement, type TemplateResult } from 'lit';
import { motionPreference } from '../../engine/motion-preference.js';
import { clamp } from '../../shared/math.js';
import { styleText } from './controls.js';
import type { Pager } from './pager.js';
import { pageNumberOf } from './pages.js';

const TRANSITION = { duration: 200, easing: 'ease-out' };
/** The least size of a target that WCAG allows. These two are in the styles too. */
const DOT_PX = 24;
const ROW_MARGIN_PX = 25;
/** What a button takes from the row when they share a bar. */
const BUTTON_PX = 44;
const FEWEST_DOTS = 3;
const MOST_DOTS_IN_WINDOW = 9;

interface DotWindow {
  readonly first: number;
  readonly size: number;
}

/** Which dots are shown: all, if they fit, or else some on each side of the current one. */
export function dotWindowOf(index: number, count: number, viewPx: number): DotWindow {
  const room = Math.max(Math.floor((viewPx - 2 * ROW_MARGIN_PX) / DOT_PX), FEWEST_DOTS);
  const size = count <= room ? count : Math.min(room, MOST_DOTS_IN_WINDOW);
  return { first: clamp(index - Math.floor(size / 2), 0, count - size), size };
}

type DotsHost = LitElement & { readonly navigation: boolean; readonly autoplay: unknown };

/** The row of dots, one for each page. */
export class Dots implements ReactiveController {
  readonly #host: DotsHost;
  readonly #pager: Pager;
  readonly #hasBar: () => boolean;
  #renderedFirst: number | undefined;

  constructor(host: DotsHost, pager: Pager, hasBar: () => boolean) {
    this.#hasBar = hasBar;
    this.#host = host;
    this.#pager = pager;
    host.addController(this);
  }

  get #currentPage(): number {
    return pageNumberOf(this.#pager.layout, this.#pager.index);
  }

  get #window(): DotWindow {
    const { pages, viewPx } = this.#pager.layout;
    const buttonCount = (this.#host.navigation ? 2 : 0) + (this.#host.autoplay ? 1 : 0);
    return dotWindowOf(this.#currentPage, pages.length, viewPx - (this.#hasBar() ? buttonCount * BUTTON_PX : 0));
  }

  render(label: string, labelOf: (index: number) => string): TemplateResult {
    const { first, size } = this.#window;
    const style = styleText({ '--_xl-current-dot': this.#currentPage - first, '--_xl-dots': size });
    const transition = animate({
      properties: ['left', 'top'],
      guard: () => this.#pager.index,
      keyframeOptions: TRANSITION,
      disabled: !motionPreference().allows(),
    });
    return html`
      <div part="pagination" role="group" aria-label=${label} .style=${style}>
        ${Array.from({ length: size }, (_, offset) => this.#renderDot(first + offset, labelOf))}
        <div part="marker" ${transition}></div>
      </div>
    `;
  }

  hostUpdated(): void {
    // The dots are one tab stop, so the focus goes along with the marker.
    const dotToFocus = this.#host.renderRoot.querySelector<HTMLElement>(':focus-within > [aria-current=true]');
    dotToFocus?.focus({ preventScroll: true });

    const { first } = this.#window;
    const movedBy = first - (this.#renderedFirst ?? first);
    this.#renderedFirst = first;
    if (movedBy !== 0 && motionPreference().allows()) this.#animateDots(Math.sign(movedBy));
  }

  #renderDot(page: number, labelOf: (index: number) => string): TemplateResult {
    const { first, size } = this.#window;
    const { pages } = this.#pager.layout;
    const index = pages[page]!;
    const isCurrent = page === this.#currentPage;
    const hasMoreBefore = page === first && page > 0;
    const hasMoreAfter = page === first + size - 1 && page < pages.length - 1;
    return html`
      <button
        part="dot"
        class=${hasMoreBefore || hasMoreAfter ? 'more' : ''}
        aria-label=${labelOf(index)}
        aria-current=${isCurrent}
        aria-disabled=${isCurrent}
        tabindex=${isCurrent ? 0 : -1}
        @click=${() => this.#pager.goTo(index)}
      ></button>
    `;
  }

  /** The marker stays in the middle of a moving window, so it is the dots that show the move. */
  #animateDots(direction: number): void {
    const { isVertical, sign } = this.#pager.layout;
    const from = isVertical ? `0 ${direction * DOT_PX}px` : `${sign * direction * DOT_PX}px`;
    for (const dot of this.#host.renderRoot.querySelectorAll('[part=dot]')) {
      dot.animate({ translate: [from, 'none'] }, TRANSITION);
    }
  }
}
