import type { ReactiveController } from '@lit/reactive-element';
import { frameLoop, type FrameJob, type FrameLoop } from '../../engine/frame-loop.js';
import { styleWithAnimation } from '../../shared/animated-style.js';
import type { Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { blendAt, mixBlends, type Blend } from './blend.js';
import type { TrackLayout } from './layout.js';
import type { Pager } from './pager.js';
import type { Parallax } from './parallax.js';
import { controllerOf } from './slide.js';

const FADE_MS = 450;
/** Any length would do, since the animation is paused. */
const OPACITY_TIMING = { duration: 1000, fill: 'both' } as const;

const STYLES = {
  current: undefined,
  fading: { pointerEvents: 'none' },
  hidden: { pointerEvents: 'none', visibility: 'hidden', opacity: 0 },
};

interface AppliedStyle {
  readonly role: keyof typeof STYLES;
  readonly remove: Unsubscribe | undefined;
}

/** A cross-fade that runs by the clock, from what was seen when the track jumped. */
interface Transition {
  readonly from: Blend;
  readonly direction: number;
  elapsedMs: number;
}

const easeInOut = (progress: number): number => progress * progress * (3 - 2 * progress);

/**
 * Cross-fades slides that CSS holds in one place. A swipe drives it through the scroll position. For a button or a
 * call the track jumps, and the fade runs by the clock, so that the slides in between never flash by.
 */
export class Fader implements ReactiveController, FrameJob {
  readonly #pager: Pager;
  readonly #parallax: Parallax;
  readonly #styles = new Map<Element, AppliedStyle>();
  readonly #opacities = new Map<Element, Animation>();
  #slides: TrackLayout['slides'] = [];
  #blend: Blend = new Map();
  #transition: Transition | undefined;
  #frameLoop: FrameLoop | undefined;

  constructor(pager: Pager, parallax: Parallax) {
    this.#pager = pager;
    this.#parallax = parallax;
    pager.track.onFadeStart = (direction) => this.#startTransition(direction);
    pager.track.moves.subscribe(() => this.#draw());
  }

  hostUpdated(): void {
    this.#draw();
  }

  hostDisconnected(): void {
    this.#release();
  }

  write(elapsedMs: number): void {
    const transition = this.#transition;
    if (!transition) return;
    transition.elapsedMs += elapsedMs;
    if (transition.elapsedMs < FADE_MS) this.#frameLoop?.request(this);
    else this.#transition = undefined;
    this.#draw();
  }

  #startTransition(direction: number): void {
    this.#transition = { from: this.#blend, direction, elapsedMs: 0 };
    this.#frameLoop = frameLoop(windowOf(this.#pager.track.element));
    this.#frameLoop.request(this);
  }

  #draw(): void {
    const { track, layout, index: currentIndex } = this.#pager;
    const { slides } = layout;
    if (!layout.isFading || slides.length === 0 || !track.element.isConnected) return this.#release();
    const hasNewSlides = slides !== this.#slides;
    if (hasNewSlides) this.#adopt(slides);

    const blend = this.#blendNow();
    const changed = hasNewSlides ? slides.keys() : new Set([...this.#blend.keys(), ...blend.keys()]);
    this.#blend = blend;
    for (const index of changed) {
      const slide = slides[index]!;
      const share = blend.get(index);
      const otherRole = share ? 'fading' : 'hidden';
      this.#setRole(slide, index === currentIndex ? 'current' : otherRole);
      this.#setOpacity(slide, blend.size > 1 ? share?.opacity : undefined);
      this.#parallax.drift(index, share?.offset ?? 0);
    }
    track.element.classList.toggle('blending', blend.size > 1);
  }

  #blendNow(): Blend {
    const { track, layout, index } = this.#pager;
    const scrolled = blendAt(track.activeSnapPoints, layout.snapPointsPerCycle, track.lastPositionPx);
    const transition = this.#transition;
    const blend = transition
      ? mixBlends(transition.from, scrolled, easeInOut(transition.elapsedMs / FADE_MS), transition.direction)
      : scrolled;
    return blend.has(index) ? blend : new Map([...blend, [index, { opacity: 0, offset: 0 }]]);
  }

  /** A blend names slides by index, so it does not outlast a change of the list. */
  #adopt(slides: TrackLayout['slides']): void {
    const kept = new Set(slides);
    for (const slide of this.#slides) if (!kept.has(slide)) this.#releaseSlide(slide);
    this.#slides = slides;
    this.#transition = undefined;
  }

  #setRole(slide: Element, role: AppliedStyle['role']): void {
    const before = this.#styles.get(slide);
    if (before?.role === role) return;
    // The focus would otherwise drop to the start of the page.
    if (role !== 'current' && slide.matches(':focus-within')) this.#pager.track.element.focus({ preventScroll: true });
    before?.remove?.();
    const style = STYLES[role];
    this.#styles.set(slide, { role, remove: style && styleWithAnimation(slide, style) });
    controllerOf(slide)?.setInert(role !== 'current');
  }

  #setOpacity(slide: Element, opacity: number | undefined): void {
    let animation = this.#opacities.get(slide);
    if (opacity === undefined) {
      animation?.cancel();
      this.#opacities.delete(slide);
      return;
    }
    if (!animation) {
      animation = slide.animate({ opacity: [0, 1] }, OPACITY_TIMING);
      animation.pause();
      this.#opacities.set(slide, animation);
    }
    animation.currentTime = opacity * OPACITY_TIMING.duration;
  }

  #releaseSlide(slide: Element): void {
    this.#setRole(slide, 'current');
    this.#setOpacity(slide, undefined);
    this.#styles.delete(slide);
  }

  #release(): void {
    if (this.#slides.length === 0) return;
    this.#adopt([]);
    this.#blend = new Map();
    this.#frameLoop?.cancel(this);
    this.#pager.track.element.classList.remove('blending');
  }
}
