import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { addPictureStyles } from './picture-styles.js';
import { slideModeAt } from './registry.js';
import { SlideController } from './slide-controller.js';
import { slideStyles } from './slide-styles.js';

const FOCUSABLE = 'a[href], button, [tabindex]';

const controllers = new WeakMap<Element, SlideController>();

/** The slide that a carousel's child is, or wraps. */
function slideIn(child: Element): Element | null {
  return child.matches('xl-slide') ? child : child.querySelector('xl-slide');
}

export function frameIn(child: Element): HTMLElement | undefined {
  return slideIn(child)?.shadowRoot?.querySelector<HTMLElement>('[part=frame]') ?? undefined;
}

export function pictureIn(frame: HTMLElement): HTMLElement {
  return frame.querySelector<HTMLElement>('.picture')!;
}

export function controllerOf(child: Element): SlideController | undefined {
  const slide = slideIn(child);
  return slide ? controllers.get(slide) : undefined;
}

/** What takes the focus for a thumbnail: the author's own control, or else ours. */
export function focusTargetIn(child: Element): HTMLElement | undefined {
  const ownControl = child.matches(FOCUSABLE) ? (child as HTMLElement) : child.querySelector<HTMLElement>(FOCUSABLE);
  return ownControl ?? slideIn(child)?.shadowRoot?.querySelector('button') ?? undefined;
}

/**
 * A card in an `<xl-carousel>`, with a picture that moves against the swipe. In a `plain` carousel it is like a `<div>`.
 *
 * @tag xl-slide
 * @slot - The picture: an image, a video or any other element. An `<xl-stack>` stays with the card and moves its own layers.
 * @slot caption - Text and links, on the mat below the picture.
 * @csspart card - The mat, with its corners and shadow.
 * @csspart frame - The window through which the picture is seen.
 * @csspart caption - The box round the caption.
 * @cssstate current - The current slide. Among thumbnails, the one for the current slide of their carousel.
 * @cssstate in-view - A slide of which some part is in the carousel's view.
 * @cssprop [--xl-slide-margin=25px] - The space round the card.
 * @cssprop [--xl-slide-mat=10px] - The width of the mat.
 * @cssprop [--xl-slide-mat-color=#fff] - The colour of the mat.
 * @cssprop [--xl-slide-color=#1c2030] - The colour of the caption.
 * @cssprop [--xl-slide-radius=15px] - The radius of the card's corners.
 * @cssprop --xl-slide-shadow - The card's `box-shadow`.
 */
export class XlSlide extends LitElement {
  static override styles = slideStyles;

  readonly #controller = new SlideController(this);

  constructor() {
    super();
    controllers.set(this, this.#controller);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // At once, for the carousel to find the frame.
    this.performUpdate();
    this.#controller.setMode(slideModeAt(this));
    addPictureStyles(this);
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const button = this.shadowRoot?.querySelector('button');
    if (button) button.focus(options);
    else super.focus(options);
  }

  protected override render(): TemplateResult {
    const { thumbnail } = this.#controller;
    const isDimmed = thumbnail?.isCurrent === false;
    return html`
      <div part="card">
        <div part="frame" class=${thumbnail ? `thumbnail ${isDimmed ? 'dimmed' : ''}` : nothing}>
          <slot class="picture"></slot>
        </div>
        <slot name="caption" part="caption"></slot>
      </div>
      ${
        thumbnail?.buttonLabel
          ? html`<button
              aria-label=${thumbnail.buttonLabel}
              aria-current=${thumbnail.isCurrent}
              aria-disabled=${thumbnail.isCurrent}
            ></button>`
          : nothing
      }
    `;
  }
}
