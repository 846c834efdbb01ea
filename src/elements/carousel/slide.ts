import { html, LitElement, type TemplateResult } from 'lit';
import { pictureStyles, slideStyles } from './slide-styles.js';

const semantics = new WeakMap<Element, ElementInternals>();

/** The slide that a carousel's child is, or wraps. */
const slideIn = (child: Element): Element | null =>
  child.matches('xl-slide') ? child : child.querySelector('xl-slide');

export const frameIn = (child: Element): HTMLElement | null | undefined =>
  slideIn(child)?.shadowRoot?.querySelector<HTMLElement>('[part=frame]');

/** Says what a slide is to assistive technology. The author's own ARIA attributes win. */
export function describeSlide(child: Element, ariaRoleDescription: string, ariaLabel: string): void {
  Object.assign(semantics.get(slideIn(child)!) ?? {}, { role: 'group', ariaRoleDescription, ariaLabel });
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
    const { adoptedStyleSheets } = this.getRootNode() as Document | ShadowRoot;
    const sheet = pictureStyles.styleSheet!;
    // A sheet belongs to one document, and a slide may be gone again by now.
    if (this.ownerDocument === document && adoptedStyleSheets?.includes(sheet) === false)
      adoptedStyleSheets.push(sheet);
  }

  protected override render(): TemplateResult {
    // prettier-ignore
    return html`<div part="card"><div part="frame"><slot class="picture"></slot></div><slot name="caption" part="caption"></slot></div>`;
  }
}
