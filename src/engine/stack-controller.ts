import type { ScrollInput } from '../input/scroll/scroll.js';
import type { InputReading, InputSource } from '../input/source.js';
import type { Mix } from '../pose/mixing.js';
import { SCROLL_SIGNALS, type Signal } from '../pose/signals.js';
import type { Curve } from '../pose/smoothing.js';
import { cssEasing } from '../shared/easing.js';
import type { ControllerHost } from './activity.js';
import { FrameLimit } from './frame-limit.js';
import type { FrameJob } from './frame-loop.js';
import { INPUT_TABLE, SCROLL_INPUT } from './input-table.js';
import { startNativeAnimation, type NativeAnimation } from './native-animation.js';
import { PoseController, type PoseObserver } from './pose-controller.js';
import { hasInput, type PoseSettings } from './settings.js';

export interface StackObserver extends PoseObserver {
  /** Whether all that it draws could be played as a Web Animation. */
  canAnimate(): boolean;
}

/** Any more of a real input than this, and `auto` gives way. */
const DRIVEN_LEVEL = 0.1;
const DRIVING_SIGNALS: readonly Signal[] = ['x', 'y', 'pointerX', 'pointerY', 'tiltX', 'tiltY'];

/** Adds every other input to the pointer and tilt, and settings, `max-fps`, and Web Animations in place of the loop. */
export class StackController extends PoseController {
  readonly scroll: ScrollInput;
  animation: NativeAnimation | undefined;

  declare protected readonly observer: StackObserver;

  readonly #limit = new FrameLimit();
  #codePose: InputReading | null = null;
  #hasJustWoken = false;
  /** The time that this frame advances by; undefined if `maxFps` skips it. */
  #stepMs: number | undefined;

  constructor(host: ControllerHost, observer: StackObserver) {
    super(host, observer);
    this.inputs.table = INPUT_TABLE;
    this.inputs.added.add({ connect() {}, read: () => this.#codePose });
    this.scroll = this.inputs.sourceOf(SCROLL_INPUT);
  }

  /** The mix, also while the browser plays it. */
  get presentMix(): Readonly<Mix> {
    if (this.animation) this.#catchUpWith(this.animation.source);
    return this.mix;
  }

  /** True if the scroll position alone decides the pose, with no lag. */
  get isLockedToScroll(): boolean {
    const { inputs, duration, maxFps, paused } = this.settings;
    // The first added source is that of `setPose`.
    const hasCodeInput = this.#codePose !== null || this.inputs.added.size > 1;
    return inputs === 'scroll' && duration === 0 && maxFps === 0 && !paused && !hasCodeInput;
  }

  configure(settings: PoseSettings): void {
    this.#stopAnimation();
    Object.assign(this.settings, settings);
    this.sync();
  }

  setPose(pose: InputReading | null): void {
    this.#codePose = pose && { ...pose };
    this.wake();
  }

  override sync(): void {
    this.#stopAnimation();
    this.loop?.cancel(this.#offScreenUpdate);
    this.#hasJustWoken ||= !this.isAwake;
    super.sync();
    const isOffScreen = this.isFollowing && !this.isAwake;
    if (isOffScreen && hasInput(this.settings, 'scroll')) this.loop?.request(this.#offScreenUpdate);
  }

  override read(elapsedMs: number): void {
    // The browser has played this frame's time already.
    const unplayedMs = this.animation ? 0 : elapsedMs;
    this.#stopAnimation();
    this.#stepMs = this.#limit.step(unplayedMs, this.settings.maxFps);
    if (this.#stepMs === undefined) this.wake();
    else super.read(this.#stepMs);
  }

  override update(): void {
    if (this.#stepMs === undefined) return;
    // A stack scrolls into view already in place.
    if (this.#hasJustWoken) this.mixer.jump(SCROLL_SIGNALS);
    this.#hasJustWoken = false;
    super.update(this.#stepMs);

    const { inputs } = this;
    const isDriven = inputs.pointer.isInside || this.#codePose !== null || DRIVING_SIGNALS.some(this.#isDriving);
    if (isDriven !== inputs.isDriven) this.wake();
    inputs.isDriven = isDriven;
  }

  override write(): void {
    if (this.#stepMs !== undefined) super.write();
  }

  protected override curve(): Curve {
    const name = this.inputs.pointer.isInside ? this.settings.dragCurve : this.settings.curve;
    return name === 'smooth' || name === 'spring' ? name : (cssEasing(name) ?? 'smooth');
  }

  /** Lets the browser play the motion, if it is a pure function of time or of scroll. */
  protected override endFrame(): void {
    const isSteady = this.isAwake && !this.isSmoothing && !this.inputs.isDriven && this.settings.maxFps === 0;
    const source = isSteady && this.observer.canAnimate() ? this.inputs.solePlayable() : undefined;
    this.animation = source && startNativeAnimation(source, this.settings);
    if (!this.animation) return super.endFrame();
    const wasMoving = this.phase === 'moving';
    this.loop?.cancel(this);
    this.phase = 'held';
    this.observer.draw(this);
    if (wasMoving) this.observer.notify?.('settle');
  }

  readonly #isDriving = (signal: Signal): boolean => Math.abs(this.mixer.goalOf(signal)) > DRIVEN_LEVEL;

  /** Puts a stack that is out of view where the scroll has it, so that its first frame in view is right. */
  readonly #offScreenUpdate: FrameJob = {
    read: () => this.#catchUpWith(this.scroll),
    write: () => this.drawStill(),
  };

  #catchUpWith(source: InputSource): void {
    this.mixer.put(source.read(0) ?? {}, source.isSmooth);
    this.mixer.updateMix(this.settings);
  }

  #stopAnimation(): void {
    const { animation } = this;
    if (!animation) return;
    this.#catchUpWith(animation.source);
    animation.release();
    this.animation = undefined;
    this.drawStill();
  }
}
