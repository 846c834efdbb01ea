import type { ReactiveElement } from 'lit';
import type { SlideMode } from './modes.js';
import { Semantics } from './semantics.js';

const OWN_CONTROLS = 'a[href], button, [tabindex]:not(xl-carousel)';

export interface SlideDescription {
  readonly roleDescription: string;
  /** Its position, as in "2 of 5". */
  readonly label: string;
  readonly isCurrent: boolean;
  readonly isThumbnail: boolean;
}

/** What a thumbnail shows, in the author's words. */
function nameOf(slide: Element): string | undefined {
  const alt = slide.querySelector('img[alt]:not([alt=""])')?.getAttribute('alt');
  return slide.getAttribute('aria-label') || alt || slide.textContent?.trim() || undefined;
}

function hasOwnControl(slide: Element): boolean {
  return Boolean(
    slide.matches(OWN_CONTROLS) || slide.parentElement?.matches(OWN_CONTROLS) || slide.querySelector(OWN_CONTROLS),
  );
}

/** The private interface through which a carousel sets a slide's name and states. */
export class SlideController {
  /** Set while the slide is a thumbnail. It needs a button of ours unless the author has put one in it, or a link. */
  thumbnail: { readonly isCurrent: boolean; readonly buttonLabel: string | undefined } | undefined;

  readonly #slide: ReactiveElement;
  readonly #semantics: Semantics;
  /** Who updated it last. A slide that moves to another carousel may be updated there before the first releases it. */
  #owner: object | undefined;
  #description: SlideDescription | undefined;
  #isInView = false;
  #isDistant = false;

  constructor(slide: ReactiveElement) {
    this.#slide = slide;
    this.#semantics = new Semantics(slide);
  }

  update(owner: object, description: SlideDescription): void {
    const { roleDescription, label, isCurrent, isThumbnail } = description;
    if (label !== this.#description?.label || roleDescription !== this.#description.roleDescription)
      this.#semantics.describe(description);
    this.#owner = owner;
    this.#description = description;
    this.#semantics.setState('current', isCurrent);
    const needsButton = isThumbnail && !hasOwnControl(this.#slide);
    const buttonLabel = needsButton ? (nameOf(this.#slide) ?? label) : undefined;
    this.#setThumbnail(isThumbnail ? { isCurrent, buttonLabel } : undefined);
  }

  setInView(isInView: boolean): void {
    if (isInView !== this.#isInView) this.#semantics.setState('in-view', isInView);
    this.#isInView = isInView;
  }

  /** The browser may skip the layout of a distant slide's content. */
  setDistant(isDistant: boolean): void {
    if (isDistant !== this.#isDistant) this.#semantics.setState('xl-distant', isDistant);
    this.#isDistant = isDistant;
  }

  /** It takes effect at once, with no render, so that the carousel measures the slide as it will be. */
  setMode(mode: SlideMode): void {
    this.#card?.setAttribute('class', mode);
    this.#semantics.setState('xl-plain', mode === 'plain');
    this.#semantics.setState('xl-fitted', mode === 'fitted');
  }

  setInert(isInert: boolean): void {
    this.#card?.toggleAttribute('inert', isInert);
  }

  release(owner: object): void {
    if (owner !== this.#owner) return;
    this.#owner = undefined;
    this.#semantics.setState('current', false);
    this.setInView(false);
    this.setDistant(false);
    this.#setThumbnail(undefined);
  }

  get #card(): Element | null | undefined {
    return this.#slide.shadowRoot?.querySelector('[part=card]');
  }

  #setThumbnail(thumbnail: SlideController['thumbnail']): void {
    const before = this.thumbnail;
    if (thumbnail?.isCurrent === before?.isCurrent && thumbnail?.buttonLabel === before?.buttonLabel) return;
    this.thumbnail = thumbnail;
    this.#semantics.setAriaCurrent(Boolean(thumbnail?.isCurrent && !thumbnail.buttonLabel));
    this.#slide.requestUpdate();
  }
}
