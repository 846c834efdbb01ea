import type { InputReading, InputSource } from '../input/source.js';
import type { Phase } from '../pose/formula.js';
import { Mixer, type Mix, type MixSettings } from '../pose/mixing.js';
import { CHANNELS } from '../pose/signals.js';
import type { Curve } from '../pose/smoothing.js';
import { Activity, type ControllerHost } from './activity.js';
import { cssEasing } from '../shared/easing.js';
import { FrameLimit } from './frame-limit.js';
import { frameLoop, type FrameJob } from './frame-loop.js';
import type { PoseEventType } from '../elements/stack/events.js';
import { Inputs, type InputSettings } from './inputs.js';
import type { StackSettings } from '../elements/stack/settings.js';

/** Settings as they read back, which is narrower than what may be set. */
type PoseSettings = InputSettings &
  MixSettings &
  Record<'duration' | 'dragDuration' | 'maxFps', number> &
  Pick<StackSettings, 'curve' | 'dragCurve' | 'paused' | 'reducedMotion'>;

export interface PoseFrame {
  readonly mix: Readonly<Mix>;
  readonly phase: Phase;
}

export interface PoseObserver {
  /** The mix or the phase has changed. */
  draw(frame: PoseFrame): void;
  notify?(type: PoseEventType): void;
  /** The host is on screen and listening. */
  onAwake?(): void;
}

/** Bridges the gaps between input events, so that GPU layers are not dropped and remade in mid-gesture. */
const LINGER_MS = 50;
/** Any more of a real input than this, and `auto` gives way. */
const DRIVEN_LEVEL = 0.1;
const DRIVING_SIGNALS = ['x', 'y', 'pointerX', 'pointerY', 'tiltX', 'tiltY'] as const;

/** Turns an element's inputs into a pose, frame by frame, and sleeps whenever nothing changes. */
export class PoseController implements FrameJob, PoseFrame {
  readonly inputs: Inputs;
  readonly mix: Readonly<Mix>;
  phase: Phase = 'rest';
  /** Cleared by an element that has found a stack to follow. */
  isEnabled = true;

  readonly #settings: PoseSettings;
  readonly #observer: PoseObserver;
  readonly #activity: Activity;
  readonly #mixer = new Mixer();
  readonly #limit = new FrameLimit();
  readonly #codeInput: InputSource = { connect() {}, read: () => this.#codePose };
  #codePose: InputReading | null = null;
  #isAwake = false;
  #hasJustWoken = false;
  #isDriven = false;
  #wasPointerInside = false;
  #stepMs: number | undefined;
  #hasChanged = false;
  #quietMs = 0;

  constructor(host: ControllerHost, settings: StackSettings, observer: PoseObserver) {
    this.#settings = settings as unknown as PoseSettings;
    this.#observer = observer;
    this.mix = this.#mixer.mix;
    this.inputs = new Inputs(host, this.#settings, {
      wake: this.#wake,
      resync: this.sync,
      onCompensate: () => observer.notify?.('xl-compensate'),
      isDriven: () => this.#isDriven,
    });
    this.inputs.added.add(this.#codeInput);
    this.#activity = new Activity(host, this.sync);
  }

  setPose(pose: InputReading | null): void {
    this.#codePose = pose && { ...pose };
    this.#wake();
  }

  /** Follows a change of settings, of visibility or of the visitor's wishes. */
  readonly sync = (): void => {
    const activity = this.#activity;
    const { paused, reducedMotion } = this.#settings;
    const mayMove = activity.allowsMotion(reducedMotion === 'ignore');
    const isListening = this.isEnabled && mayMove && !paused && activity.visible !== false;
    this.#hasJustWoken ||= !this.#isAwake;
    this.#isAwake = isListening && !!activity.visible;
    this.inputs.sync(isListening);
    if (this.#isAwake) {
      this.#observer.onAwake?.();
      return this.#wake();
    }
    frameLoop().cancel(this);
    if (!mayMove) {
      this.#mixer.clear();
      this.#mixer.smooth(0, 0, 'smooth');
      if (this.#mixer.share(this.#settings)) this.#draw();
    }
    this.#reportPointer();
    this.#settle();
  };

  read(elapsedMs: number): void {
    this.#stepMs = this.#limit.step(elapsedMs, this.#settings.maxFps);
    if (this.#stepMs === undefined) this.#wake();
    else this.inputs.readInto(this.#mixer, this.#stepMs);
  }

  update(): void {
    if (this.#stepMs === undefined) return;
    const settings = this.#settings;
    const mixer = this.#mixer;
    const { isInside } = this.inputs.pointer;
    const curve = isInside ? settings.dragCurve : settings.curve;
    const isUnderWay = mixer.smooth(
      this.#stepMs,
      isInside ? settings.dragDuration : settings.duration,
      /^s(mooth|pring)/.test(curve) ? (curve as Curve) : (cssEasing(curve) ?? 'smooth'),
      // A stack scrolls into view already in place.
      this.#hasJustWoken ? /scroll/ : undefined,
    );
    this.#hasJustWoken = false;
    this.#hasChanged = mixer.share(settings);
    this.#quietMs = isUnderWay || this.#hasChanged ? 0 : this.#quietMs + this.#stepMs;

    const wasDriven = this.#isDriven;
    this.#isDriven =
      isInside || !!this.#codePose || DRIVING_SIGNALS.some((signal) => Math.abs(mixer.goalOf(signal)) > DRIVEN_LEVEL);
    if (isUnderWay || wasDriven !== this.#isDriven) this.#wake();
  }

  write(): void {
    if (this.#stepMs === undefined) return;
    this.#reportPointer();
    // A listener may have paused or removed the element.
    if (!this.#isAwake) return;
    if (this.#hasChanged) this.#draw();
    if (this.#quietMs >= LINGER_MS) this.#settle();
    else if (this.phase === 'moving') this.#wake();
  }

  readonly #wake = (): void => {
    if (this.#isAwake) frameLoop().request(this);
  };

  #draw(): void {
    this.phase = 'moving';
    this.#observer.draw(this);
    this.#observer.notify?.('xl-move');
  }

  #settle(): void {
    if (this.phase !== 'moving') return;
    this.phase = CHANNELS.some((channel) => this.mix[channel]) ? 'held' : 'rest';
    this.#observer.draw(this);
    this.#observer.notify?.('xl-settle');
  }

  #reportPointer(): void {
    const { isInside } = this.inputs.pointer;
    if (isInside === this.#wasPointerInside) return;
    this.#wasPointerInside = isInside;
    this.#observer.notify?.(isInside ? 'xl-enter' : 'xl-exit');
  }
}
