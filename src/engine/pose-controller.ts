import type { Phase } from '../pose/declarations.js';
import { Mixer, type Mix } from '../pose/mixing.js';
import { CHANNELS } from '../pose/signals.js';
import type { Curve } from '../pose/smoothing.js';
import { windowOf } from '../shared/tree.js';
import { Activity, type ControllerHost } from './activity.js';
import { frameLoop, type FrameJob, type FrameLoop } from './frame-loop.js';
import { Inputs } from './inputs.js';
import type { PoseFrame } from './pose-frame.js';
import { DEFAULT_POSE_SETTINGS } from './settings.js';

export type PoseEventName = 'enter' | 'exit' | 'move' | 'settle' | 'compensate';

export interface PoseObserver {
  /** The mix or the phase has changed. */
  draw(frame: PoseFrame): void;
  notify?(name: PoseEventName): void;
  /** Says, after each change of settings or visibility, whether motion is allowed and whether frames are running. */
  onSync?(mayMove: boolean, isAwake: boolean): void;
}

/** Bridges the gaps between input events, so that GPU layers are not dropped and remade in mid-gesture. */
const SETTLE_DELAY_MS = 50;

/**
 * Turns the pointer and tilt into a pose, frame by frame, and sleeps whenever nothing changes. That is all that an
 * element with no stack above it needs. `StackController` adds what only `<xl-stack>` can turn on.
 */
export class PoseController implements FrameJob, PoseFrame {
  readonly inputs: Inputs;
  readonly mix: Readonly<Mix>;
  phase: Phase = 'rest';
  /** Cleared by an element that has found a stack to follow. */
  isEnabled = true;

  protected readonly settings = { ...DEFAULT_POSE_SETTINGS };
  protected readonly observer: PoseObserver;
  protected readonly mixer = new Mixer();
  protected loop: FrameLoop | undefined;
  /** It would follow its inputs, if it were on screen. */
  protected isFollowing = false;
  /** It is following its inputs, and is on screen. */
  protected isAwake = false;
  protected isSmoothing = false;

  readonly #activity: Activity;
  #wasPointerInside = false;
  #hasChanged = false;
  #quietMs = 0;

  constructor(host: ControllerHost, observer: PoseObserver) {
    this.observer = observer;
    this.mix = this.mixer.mix;
    this.inputs = new Inputs(host, this.settings, {
      wake: () => this.wake(),
      resync: () => this.sync(),
      onCompensate: () => observer.notify?.('compensate'),
    });
    this.#activity = new Activity(host, () => this.sync());
  }

  /** Follows a change of settings, of visibility or of the motion preference. */
  sync(): void {
    const { paused, reducedMotion, intensity } = this.settings;
    const { visible } = this.#activity;
    const mayMove = intensity > 0 && this.#activity.allowsMotion(reducedMotion === 'ignore');
    this.isFollowing = this.isEnabled && mayMove && !paused && this.inputs.host.isConnected;
    this.isAwake = this.isFollowing && visible === true;
    // Listening starts before the browser says what is on screen, so that no early input is missed.
    this.inputs.sync(this.isFollowing && visible !== false);
    this.inputs.pointer.remeasure();
    if (this.isFollowing) this.loop = frameLoop(windowOf(this.inputs.host));
    this.observer.onSync?.(mayMove, this.isAwake);
    if (this.isAwake) return this.wake();
    this.loop?.cancel(this);
    if (!mayMove) this.#jumpToRest();
    this.#reportPointer();
    this.#settle();
  }

  read(elapsedMs: number): void {
    // The pointer's area may have moved while the pose did, as a stack inside a layer does.
    if (this.#quietMs > 0) this.inputs.pointer.remeasure();
    this.inputs.readInto(this.mixer, elapsedMs);
  }

  update(elapsedMs: number): void {
    const { settings, mixer } = this;
    const { isInside } = this.inputs.pointer;
    const durationMs = isInside ? settings.dragDuration : settings.duration;
    this.isSmoothing = mixer.smooth(elapsedMs, durationMs, this.curve());
    this.#hasChanged = mixer.updateMix(settings);
    this.#quietMs = this.isSmoothing || this.#hasChanged ? 0 : this.#quietMs + elapsedMs;
    if (this.isSmoothing) this.wake();
  }

  write(): void {
    this.#reportPointer();
    // A listener may have paused or removed the element.
    if (!this.isAwake) return;
    if (this.#hasChanged) this.#draw();
    this.endFrame();
  }

  protected curve(): Curve {
    return 'smooth';
  }

  /** Asks for another frame, or settles. */
  protected endFrame(): void {
    if (this.#quietMs >= SETTLE_DELAY_MS) this.#settle();
    else if (this.phase === 'moving') this.wake();
  }

  protected wake(): void {
    if (this.isAwake) this.loop?.request(this);
  }

  protected drawStill(): void {
    this.phase = CHANNELS.some((channel) => this.mix[channel] !== 0) ? 'held' : 'rest';
    this.observer.draw(this);
  }

  #jumpToRest(): void {
    this.mixer.clear();
    this.mixer.jump(CHANNELS);
    const hasChanged = this.mixer.updateMix(this.settings);
    if (hasChanged) this.#draw();
  }

  #draw(): void {
    this.phase = 'moving';
    this.observer.draw(this);
    this.observer.notify?.('move');
  }

  #settle(): void {
    if (this.phase !== 'moving') return;
    this.drawStill();
    this.observer.notify?.('settle');
  }

  #reportPointer(): void {
    const { isInside } = this.inputs.pointer;
    if (isInside === this.#wasPointerInside) return;
    this.#wasPointerInside = isInside;
    this.observer.notify?.(isInside ? 'enter' : 'exit');
  }
}
