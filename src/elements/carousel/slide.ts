import { html, LitElement, type TemplateResult } from 'lit';
import { pictureStyles, slideStyles } from './slide-styles.js';

const semantics = new WeakMap<Element, ElementInternals>();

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

/** Says what a slide is to assistive technology. The author's own ARIA attributes win. */
export function describeSlide(child: Element, roleDescription: string, label: string): void {
  const slide = slideIn(child);
  const internals = slide && semantics.get(slide);
  if (!internals) return;
  internals.role = 'group';
  internals.ariaRoleDescription = roleDescription;
  internals.ariaLabel = label;
}

/**
 * A card in an `<xl-carousel>`, with a picture that moves against the swipe.
 *
 * @tag xl-slide
 * @slot - The picture: an image, a video or any other element. An `<xl-stack>` stays with the card and moves its own layers.
 * @slot caption - Text and links, on the mat below the picture.
 * @csspart card - The mat, with its corners and shadow.
 * @csspart frame - The window through which the picture is seen.
 * @csspart caption - The box round the caption.
 * @cssprop [--xl-slide-margin=25px] - The space round the card.
 * @cssprop [--xl-slide-mat=10px] - The width of the mat.
 * @cssprop [--xl-slide-mat-color=#fff] - The colour of the mat.
 * @cssprop [--xl-slide-color=#1c2030] - The colour of the caption.
 * @cssprop [--xl-slide-radius=15px] - The radius of the card's corners.
 * @cssprop --xl-slide-shadow - The card's `box-shadow`.
 */
export class XlSlide extends LitElement {
  static override styles = slideStyles;

  constructor() {
    super();
    semantics.set(this, this.attachInternals());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // At once, for the carousel to find the frame.
    this.performUpdate();
    this.#adoptPictureStyles();
  }

  protected override render(): TemplateResult {
    return html`
      <div part="card">
        <div part="frame"><slot class="picture"></slot></div>
        <slot name="caption" part="caption"></slot>
      </div>
    `;
  }

  #adoptPictureStyles(): void {
    // A slide may be gone again by now, and a sheet belongs to one document.
    if (!this.isConnected || this.ownerDocument !== document) return;
    const { adoptedStyleSheets } = this.getRootNode() as Document | ShadowRoot;
    const sheet = pictureStyles.styleSheet!;
    if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  }
}
