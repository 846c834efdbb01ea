import { motionPreference } from '../../engine/motion-preference.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';
import { watchSwipe } from './swipe.js';
import type { Track } from './track.js';

/** For up to this many frames after a smooth scroll is stopped, Chromium still adds what its compositor had scrolled. */
const OVERSHOOT_FRAMES = 3;

export interface ScrollOwner {
  /** Where to scroll to. It is read afresh each time, since the layout can change on the way. */
  targetPx(): number;
  /** Whether the track's position means nothing at present. */
  ignoresTrack(): boolean;
  /** The scroll is over, and the track is at the target unless a finger or a wheel has taken over. */
  onFinish(): void;
  /** The user has scrolled elsewhere, so the target has to follow them. */
  onTakeover(): void;
}

interface ActiveScroll {
  readonly startPx: number;
  /** It stops a smooth scroll abruptly, and so may overshoot. */
  readonly interruptsSmoothScroll: boolean;
  hasLeftStart: boolean;
  /** By a finger or a wheel, which may take over, so that it never arrives. */
  wasTouched: boolean;
  /** Where a finger that is still down has stopped it. */
  heldAtPx?: number | undefined;
  isRetry?: boolean;
}

/** A scroll that the carousel starts itself, seen through to its end despite each engine's smooth-scrolling bugs. */
export class ProgrammaticScroll {
  /** Whether a smooth scroll is running, which it does for a frame or two after it seems to arrive. */
  isSmoothScrolling = false;

  readonly #track: Track;
  readonly #owner: ScrollOwner;
  #active: ActiveScroll | undefined;
  #cancelFrame: (() => void) | undefined;
  #unsubscribeFromTouch: Unsubscribe | undefined;

  constructor(track: Track, owner: ScrollOwner) {
    this.#track = track;
    this.#owner = owner;
  }

  get isActive(): boolean {
    return this.#active !== undefined;
  }

  start(behavior: ScrollBehavior = motionPreference().allows() ? 'smooth' : 'instant'): void {
    const track = this.#track;
    const targetPx = this.#owner.targetPx();
    const interruptsSmoothScroll = this.isSmoothScrolling && (behavior === 'instant' || track.isAt(targetPx));
    this.#active = { startPx: track.positionPx, interruptsSmoothScroll, hasLeftStart: false, wasTouched: false };
    // Listening at rest too would add a seventh to a swipe's cost.
    this.#unsubscribeFromTouch ??= unsubscribeAll(
      listen(track.element, 'touchstart touchend wheel', () => this.#onTouch()),
      watchSwipe(track, { onMove: () => this.#hold(), onLift: () => this.#release() }),
    );
    track.scrollTo(targetPx, behavior);
    this.isSmoothScrolling = interruptsSmoothScroll || !track.isAt(targetPx);
    if (interruptsSmoothScroll) this.#undoOvershoot(this.#active);
    else if (!this.isSmoothScrolling) this.#finish();
  }

  cancel(): void {
    this.#active = undefined;
    this.isSmoothScrolling = false;
  }

  /** Removing the track from the page ends its smooth scroll. */
  onDisconnect(): void {
    this.isSmoothScrolling = false;
    this.#cancelFrame?.();
  }

  onScroll(): void {
    const scroll = this.#active;
    if (!scroll) return;
    scroll.hasLeftStart ||= !this.#track.isAt(scroll.startPx);
    if (!scroll.interruptsSmoothScroll && this.#track.isAt(this.#owner.targetPx())) this.#finish();
  }

  onScrollEnd(): void {
    const track = this.#track;
    const scroll = this.#active;
    if (!scroll) {
      this.isSmoothScrolling = false;
      return;
    }
    const isUndoingOvershoot = scroll.interruptsSmoothScroll && !scroll.wasTouched;
    if (isUndoingOvershoot || track.isAt(scroll.heldAtPx)) return;
    if (!track.reportsScrollEnd) return this.#retry(scroll);
    // The end of an earlier scroll can be reported after ours has been asked for, in Firefox even after it has left.
    if (!scroll.hasLeftStart && track.isAt(scroll.startPx)) return;
    if (scroll.wasTouched || track.isAtSnapPoint) {
      this.#active = undefined;
      this.#owner.onTakeover();
    }
    this.start();
  }

  /** WebKit drops a smooth scroll that follows close on another scroll. If it drops this one too, the next jumps. */
  #retry({ isRetry, hasLeftStart }: ActiveScroll): void {
    this.start(isRetry && !hasLeftStart ? 'instant' : undefined);
    if (this.#active) this.#active.isRetry = true;
  }

  #undoOvershoot(scroll: ActiveScroll): void {
    this.#afterOvershoot(scroll, () => {
      if (scroll.wasTouched) return;
      this.isSmoothScrolling = false;
      this.start('instant');
    });
  }

  /** Runs the callback a few frames from now, unless another scroll has taken this one's place. */
  #afterOvershoot(scroll: ActiveScroll, callback: () => void, framesLeft = OVERSHOOT_FRAMES): void {
    if (scroll !== this.#active || this.#owner.ignoresTrack()) return;
    if (framesLeft === 0) return callback();
    const view = windowOf(this.#track.element);
    this.#cancelFrame?.();
    const handle = view.requestAnimationFrame(() => this.#afterOvershoot(scroll, callback, framesLeft - 1));
    this.#cancelFrame = () => view.cancelAnimationFrame(handle);
  }

  /** Chromium ignores a finger for as long as a smooth scroll runs, so the scroll is stopped where it is. */
  #hold(): void {
    const scroll = this.#active;
    if (!scroll || scroll.heldAtPx !== undefined) return;
    scroll.heldAtPx = this.#track.positionPx;
    scroll.hasLeftStart = true;
    this.#track.scrollTo(scroll.heldAtPx, 'instant');
    this.#onTouch();
  }

  #release(): void {
    const scroll = this.#active;
    if (scroll?.heldAtPx === undefined) return;
    scroll.heldAtPx = undefined;
    // A fling reports its own end. If the finger scrolled nothing, no end is reported.
    const liftPx = this.#track.positionPx;
    this.#afterOvershoot(scroll, () => {
      if (this.#track.isAt(liftPx)) this.onScrollEnd();
    });
  }

  #onTouch(): void {
    this.isSmoothScrolling = false;
    if (this.#active) this.#active.wasTouched = true;
    if (!this.#track.reportsScrollEnd) this.#finish();
  }

  #finish(): void {
    this.#active = undefined;
    this.#owner.onFinish();
    this.#track.resumeSnapping();
    this.#unsubscribeFromTouch?.();
    this.#unsubscribeFromTouch = undefined;
  }
}
