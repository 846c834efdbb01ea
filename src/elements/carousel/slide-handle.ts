import type { ReactiveElement } from 'lit';
import { Semantics } from './semantics.js';

const OWN_CONTROLS = 'a[href], button, [tabindex]:not(xl-carousel)';

export interface Mark {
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

/** What a carousel may do to a slide, which is no part of the slide's public face. */
export class SlideHandle {
  /** Set while the slide is a thumbnail. It needs a button of ours unless the author has put one in it, or a link. */
  thumbnail: { readonly isCurrent: boolean; readonly buttonLabel: string | undefined } | undefined;

  readonly #slide: ReactiveElement;
  readonly #semantics: Semantics;
  /** Who marked it last. A slide that moves to another carousel may be marked there before the first lets go. */
  #marker: object | undefined;
  #mark: Mark | undefined;
  #isInView = false;

  constructor(slide: ReactiveElement) {
    this.#slide = slide;
    this.#semantics = new Semantics(slide);
  }

  mark(marker: object, mark: Mark): void {
    const { roleDescription, label, isCurrent, isThumbnail } = mark;
    if (label !== this.#mark?.label || roleDescription !== this.#mark.roleDescription) this.#semantics.describe(mark);
    this.#marker = marker;
    this.#mark = mark;
    this.#semantics.setState('current', isCurrent);
    const needsButton = isThumbnail && !hasOwnControl(this.#slide);
    const buttonLabel = needsButton ? (nameOf(this.#slide) ?? label) : undefined;
    this.#setThumbnail(isThumbnail ? { isCurrent, buttonLabel } : undefined);
  }

  setInView(isInView: boolean): void {
    if (isInView !== this.#isInView) this.#semantics.setState('in-view', isInView);
    this.#isInView = isInView;
  }

  release(marker: object): void {
    if (marker !== this.#marker) return;
    this.#marker = undefined;
    this.#semantics.setState('current', false);
    this.setInView(false);
    this.#setThumbnail(undefined);
  }

  #setThumbnail(thumbnail: SlideHandle['thumbnail']): void {
    const before = this.thumbnail;
    if (thumbnail?.isCurrent === before?.isCurrent && thumbnail?.buttonLabel === before?.buttonLabel) return;
    this.thumbnail = thumbnail;
    this.#semantics.markCurrent(Boolean(thumbnail?.isCurrent && !thumbnail.buttonLabel));
    this.#slide.requestUpdate();
  }
}
