import type { InputReading, InputSource } from '../input/source.js';
import type { Phase } from '../pose/declarations.js';
import { Mixer, type Mix } from '../pose/mixing.js';
import { CHANNELS, SCROLL_SIGNALS, type Signal } from '../pose/signals.js';
import type { Curve } from '../pose/smoothing.js';
import { cssEasing } from '../shared/easing.js';
import { windowOf } from '../shared/tree.js';
import { Activity, type ControllerHost } from './activity.js';
import { FrameLimit } from './frame-limit.js';
import { frameLoop, type FrameJob, type FrameLoop } from './frame-loop.js';
import { startNativeAnimation, type NativeAnimation } from './native-animation.js';
import { Inputs } from './inputs.js';
import type { PoseFrame } from './pose-frame.js';
import { DEFAULT_POSE_SETTINGS, hasInput, type PoseSettings } from './settings.js';

export type PoseEventName = 'enter' | 'exit' | 'move' | 'settle' | 'compensate';

export interface PoseObserver {
  /** The mix or the phase has changed. */
  draw(frame: PoseFrame): void;
  notify?(name: PoseEventName): void;
  onMotionAllowed?(isAllowed: boolean): void;
  /** The host is on screen and listening. */
  onAwake?(): void;
  /** Whether all that it draws could be played as an animation. */
  canAnimate?(): boolean;
}

/** Bridges the gaps between input events, so that GPU layers are not dropped and remade in mid-gesture. */
const SETTLE_DELAY_MS = 50;
/** Any more of a real input than this, and `auto` gives way. */
const DRIVEN_LEVEL = 0.1;
const DRIVING_SIGNALS: readonly Signal[] = ['x', 'y', 'pointerX', 'pointerY', 'tiltX', 'tiltY'];

function curveNamed(name: string): Curve {
  return name === 'smooth' || name === 'spring' ? name : (cssEasing(name) ?? 'smooth');
}

/** Turns an element's inputs into a pose, frame by frame, and sleeps whenever nothing changes. */
export class PoseController implements FrameJob, PoseFrame {
  readonly inputs: Inputs;
  readonly mix: Readonly<Mix>;
  phase: Phase = 'rest';
  animation: NativeAnimation | undefined;
  /** Cleared by an element that has found a stack to follow. */
  isEnabled = true;

  readonly #settings = { ...DEFAULT_POSE_SETTINGS };
  readonly #observer: PoseObserver;
  readonly #activity: Activity;
  readonly #mixer = new Mixer();
  readonly #limit = new FrameLimit();
  readonly #codeInput: InputSource = { connect() {}, read: () => this.#codePose };
  #loop: FrameLoop | undefined;
  #codePose: InputReading | null = null;
  #isAwake = false;
  #hasJustWoken = false;
  #isDriven = false;
  #wasPointerInside = false;
  /** The time that this frame advances by; undefined if `maxFps` skips it. */
  #stepMs: number | undefined;
  #hasChanged = false;
  #isSmoothing = false;
  #quietMs = 0;

  constructor(host: ControllerHost, observer: PoseObserver) {
    this.#observer = observer;
    this.mix = this.#mixer.mix;
    this.inputs = new Inputs(host, this.#settings, {
      wake: this.#wake,
      resync: this.sync,
      onCompensate: () => observer.notify?.('compensate'),
      isDriven: () => this.#isDriven,
    });
    this.inputs.added.add(this.#codeInput);
    this.#activity = new Activity(host, this.sync);
  }

  /** The mix, also while the browser plays it. */
  get presentMix(): Readonly<Mix> {
    if (this.animation) this.#catchUpWith(this.animation.source);
    return this.mix;
  }

  configure(settings: PoseSettings): void {
    this.#stopAnimation();
    Object.assign(this.#settings, settings);
    this.sync();
  }

  setPose(pose: InputReading | null): void {
    this.#codePose = pose && { ...pose };
    this.#wake();
  }

  /** Follows a change of settings, of visibility or of the motion preference. */
  readonly sync = (): void => {
    const { paused, reducedMotion, intensity } = this.#settings;
    const { visible } = this.#activity;
    const mayMove = intensity > 0 && this.#activity.allowsMotion(reducedMotion === 'ignore');
    const isFollowing = this.isEnabled && mayMove && !paused && this.inputs.host.isConnected;
    // Listening starts before the browser says what is on screen, so that no early input is missed.
    const isListening = isFollowing && visible !== false;
    this.#stopAnimation();
    this.#loop?.cancel(this.#offScreenUpdate);
    this.#hasJustWoken ||= !this.#isAwake;
    this.#isAwake = isListening && visible === true;
    this.#observer.onMotionAllowed?.(mayMove);
    this.inputs.sync(isListening);
    if (isFollowing) this.#loop = frameLoop(windowOf(this.inputs.host));
    if (this.#isAwake) {
      this.#observer.onAwake?.();
      this.#wake();
    } else {
      this.#loop?.cancel(this);
      if (isFollowing && hasInput(this.#settings, 'scroll')) this.#loop?.request(this.#offScreenUpdate);
      if (!mayMove) this.#jumpToRest();
      this.#reportPointer();
      this.#settle();
    }
  };

  read(elapsedMs: number): void {
    // The browser has played this frame's time already.
    const unplayedMs = this.animation ? 0 : elapsedMs;
    this.#stopAnimation();
    this.#stepMs = this.#limit.step(unplayedMs, this.#settings.maxFps);
    if (this.#stepMs === undefined) this.#wake();
    else this.inputs.readInto(this.#mixer, this.#stepMs);
  }

  update(): void {
    if (this.#stepMs === undefined) return;
    const settings = this.#settings;
    const mixer = this.#mixer;
    const { isInside } = this.inputs.pointer;
    const durationMs = isInside ? settings.dragDuration : settings.duration;
    const curve = curveNamed(isInside ? settings.dragCurve : settings.curve);
    // A stack scrolls into view already in place.
    if (this.#hasJustWoken) mixer.jump(SCROLL_SIGNALS);
    this.#hasJustWoken = false;
    const isSmoothing = mixer.smooth(this.#stepMs, durationMs, curve);
    this.#isSmoothing = isSmoothing;
    this.#hasChanged = mixer.updateMix(settings);
    this.#quietMs = isSmoothing || this.#hasChanged ? 0 : this.#quietMs + this.#stepMs;

    const wasDriven = this.#isDriven;
    this.#isDriven = isInside || this.#codePose !== null || DRIVING_SIGNALS.some(this.#isDriving);
    if (isSmoothing || wasDriven !== this.#isDriven) this.#wake();
  }

  write(): void {
    if (this.#stepMs === undefined) return;
    this.#reportPointer();
    // A listener may have paused or removed the element.
    if (!this.#isAwake) return;
    if (this.#hasChanged) this.#draw();
    if (this.#startAnimation()) return;
    if (this.#quietMs >= SETTLE_DELAY_MS) this.#settle();
    else if (this.phase === 'moving') this.#wake();
  }

  readonly #isDriving = (signal: Signal): boolean => Math.abs(this.#mixer.goalOf(signal)) > DRIVEN_LEVEL;

  readonly #wake = (): void => {
    if (this.#isAwake) this.#loop?.request(this);
  };

  /** Puts a stack that is out of view where the scroll has it, so that its first frame in view is right. */
  readonly #offScreenUpdate: FrameJob = {
    read: () => this.#catchUpWith(this.inputs.scroll),
    write: () => this.#drawStill(),
  };

  #catchUpWith(source: InputSource): void {
    this.#mixer.put(source.read(0) ?? {}, source.isSmooth);
    this.#mixer.updateMix(this.#settings);
  }

  /** Lets the browser play the motion, if it is a pure function of time or of scroll. */
  #startAnimation(): boolean {
    const isSteady = this.#isAwake && !this.#isSmoothing && !this.#isDriven && this.#settings.maxFps === 0;
    const source = isSteady && this.#observer.canAnimate?.() ? this.inputs.solePlayable() : undefined;
    this.animation = source && startNativeAnimation(source, this.#settings);
    if (!this.animation) return false;
    const wasMoving = this.phase === 'moving';
    this.#loop?.cancel(this);
    this.phase = 'held';
    this.#observer.draw(this);
    if (wasMoving) this.#observer.notify?.('settle');
    return true;
  }

  #stopAnimation(): void {
    const { animation } = this;
    if (!animation) return;
    this.#catchUpWith(animation.source);
    animation.release();
    this.animation = undefined;
    this.#drawStill();
  }

  #drawStill(): void {
    this.phase = CHANNELS.some((channel) => this.mix[channel] !== 0) ? 'held' : 'rest';
    this.#observer.draw(this);
  }

  #jumpToRest(): void {
    this.#mixer.clear();
    this.#mixer.jump(CHANNELS);
    const hasChanged = this.#mixer.updateMix(this.#settings);
    if (hasChanged) this.#draw();
  }

  #draw(): void {
    this.phase = 'moving';
    this.#observer.draw(this);
    this.#observer.notify?.('move');
  }

  #settle(): void {
    if (this.phase !== 'moving') return;
    this.#drawStill();
    this.#observer.notify?.('settle');
  }

  #reportPointer(): void {
    const { isInside } = this.inputs.pointer;
    if (isInside === this.#wasPointerInside) return;
    this.#wasPointerInside = isInside;
    this.#observer.notify?.(isInside ? 'enter' : 'exit');
  }
}
