import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { pageWide } from '../../shared/page-wide.js';
import { Topic } from '../../shared/topic.js';
import { askPermissions, hasSensorApi, isBlocked, tiltPermission, type Permissions } from './permission.js';
import { SensorReadings } from './readings.js';

/** Whether tilt works, and if not, why. */
export type SensorState =
  'off' | 'waiting' | 'needs-gesture' | 'active' | 'denied' | 'insecure' | 'blocked' | 'unavailable';

/** How long a sensor gets to send its first event. */
const FIRST_EVENT_TIMEOUT_MS = 1000;

const SENSORS = ['orientation', 'motion'] as const;
/** States that no answer from the visitor can change. */
const FORBIDDEN_STATES: readonly SensorState[] = ['insecure', 'blocked'];

/** The page's one subscription to the sensors. It listens only while one of its topics has a subscriber. */
export class SensorHub {
  readings = new SensorReadings();
  /** Fires when the attitude changes or the screen rotates. */
  readonly tilts: Topic = new Topic(() => this.#start());
  /** Fires when the turn rate or the acceleration changes. */
  readonly motions: Topic = new Topic(() => {
    this.#syncMotionListener();
    return () => this.#syncMotionListener();
  });
  readonly stateChanges = new Topic();

  #permissions: Permissions | undefined;
  #hasChecked = false;
  #silenceTimer: number | undefined;
  #hasRead = false;
  /** What each kind of event has brought: readings (or it is too early to tell); nothing in time; or only nulls. */
  #orientation: 'expected' | 'silent' | 'empty' = 'expected';
  #motion: 'expected' | 'empty' = 'expected';
  #announced: SensorState = 'waiting';
  #unsubscribeOrientation: Unsubscribe | undefined;
  #unsubscribeMotion: Unsubscribe | undefined;

  get state(): SensorState {
    if (!isSecureContext) return 'insecure';
    if (this.#hasRead) return 'active';
    if (isBlocked()) return 'blocked';
    const permission = this.#permissions && tiltPermission(this.#permissions);
    if (permission === 'denied') return 'denied';
    if (permission === 'prompt') return 'needs-gesture';
    // Silence proves nothing, since orientation fires only on change. An empty event does.
    const hasNoSensor = this.#orientation === 'empty' && this.#motion === 'empty';
    return hasNoSensor || !hasSensorApi() ? 'unavailable' : 'waiting';
  }

  /** Asks for permission. Resolves once the sensors have answered, or have had the time to. */
  async request(): Promise<SensorState> {
    // One sensor may be at work while the other has yet to be asked for.
    const hasOpenQuestion = Object.values(this.#permissions ?? {}).includes('prompt');
    const isSettled = (this.state === 'active' && !hasOpenQuestion) || FORBIDDEN_STATES.includes(this.state);
    if (!isSettled) this.#setPermissions(await askPermissions());
    if (this.state === 'waiting') await this.#nextStateChange(2 * FIRST_EVENT_TIMEOUT_MS);
    return this.state;
  }

  #nextStateChange(timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        unsubscribe();
        resolve();
      };
      const timer = setTimeout(finish, timeoutMs);
      // A subscriber keeps the sensors on, so that they can answer even if no stack is in view.
      const keepListening = this.tilts.subscribe(() => {});
      const unsubscribe = unsubscribeAll(keepListening, this.stateChanges.subscribe(finish));
    });
  }

  #start(): Unsubscribe {
    void this.#checkPermission();
    this.#relisten();
    return () => {
      this.readings = new SensorReadings();
      this.#relisten();
    };
  }

  async #checkPermission(): Promise<void> {
    // In a click the check would not be silent: it would prompt, unasked.
    const wouldPrompt = navigator.userActivation?.isActive;
    if (wouldPrompt || this.#hasChecked || this.#permissions || FORBIDDEN_STATES.includes(this.state)) return;
    this.#hasChecked = true;
    const answers = await askPermissions();
    // A real request may have been answered meanwhile.
    if (!this.#permissions) this.#setPermissions(answers);
  }

  #setPermissions(permissions: Permissions): void {
    const before = this.#permissions ?? permissions;
    this.#permissions = permissions;
    if (SENSORS.some((sensor) => before[sensor] !== 'granted' && permissions[sensor] === 'granted')) {
      // Safari sends nothing to listeners that were added before the grant.
      this.#orientation = 'expected';
      this.#motion = 'expected';
      this.#relisten();
    }
    this.#syncMotionListener();
    this.#announce();
  }

  /** Removes every listener, and adds those that are wanted now. */
  #relisten(): void {
    this.#stopListeningForMotion();
    this.#unsubscribeOrientation?.();
    const isWanted = this.tilts.hasListeners && isSecureContext && !isBlocked();
    this.#unsubscribeOrientation = isWanted ? this.#listenForOrientation() : undefined;
    this.#syncMotionListener();
  }

  #listenForOrientation(): Unsubscribe {
    this.#silenceTimer = setTimeout(this.#onSilence, FIRST_EVENT_TIMEOUT_MS);
    return unsubscribeAll(
      listen(window, 'deviceorientation', this.#onOrientation),
      listen(window, 'orientationchange', this.tilts.notify),
      () => clearTimeout(this.#silenceTimer),
    );
  }

  /** Motion events come many times a second even from a still phone, so the listener is added only when needed. */
  #syncMotionListener(): void {
    const isListening = this.#unsubscribeOrientation !== undefined;
    const expectsOrientation = this.#orientation === 'expected' && this.#permissions?.orientation !== 'denied';
    const needsGravity = !this.readings.hasOrientation && !expectsOrientation && this.#motion !== 'empty';
    if (isListening && (needsGravity || this.motions.hasListeners)) {
      this.#unsubscribeMotion ??= listen(window, 'devicemotion', this.#onMotion);
    } else {
      this.#stopListeningForMotion();
      this.readings.forgetMotion();
    }
  }

  #stopListeningForMotion(): void {
    this.#unsubscribeMotion?.();
    this.#unsubscribeMotion = undefined;
  }

  readonly #onSilence = (): void => {
    if (this.readings.hasOrientation) return;
    if (this.#orientation === 'expected') this.#orientation = 'silent';
    // Silence may only mean a busy page, so a check that a click put off is tried again until it can run.
    if (this.#orientation === 'silent' && !this.#hasChecked && !this.#permissions) {
      this.#silenceTimer = setTimeout(this.#onSilence, FIRST_EVENT_TIMEOUT_MS);
      void this.#checkPermission();
    }
    this.#syncMotionListener();
    this.#announce();
  };

  readonly #onOrientation = (event: DeviceOrientationEvent): void => {
    const before = { ...this.readings };
    const isReal = this.readings.takeOrientation(event);
    this.#orientation = isReal ? 'expected' : 'empty';
    this.#hasRead ||= isReal;
    this.#notifyChangesSince(before);
  };

  readonly #onMotion = (event: DeviceMotionEvent): void => {
    const before = { ...this.readings };
    const isReal = this.readings.takeMotion(event);
    this.#motion = isReal ? 'expected' : 'empty';
    this.#hasRead ||= isReal;
    this.#notifyChangesSince(before);
  };

  #notifyChangesSince(before: Pick<SensorReadings, 'attitude' | 'turnRate' | 'acceleration'>): void {
    const { attitude, turnRate, acceleration } = this.readings;
    if (attitude !== before.attitude) this.tilts.notify();
    if (turnRate !== before.turnRate || acceleration !== before.acceleration) this.motions.notify();
    this.#syncMotionListener();
    this.#announce();
  }

  #announce(): void {
    const { state } = this;
    if (state === this.#announced) return;
    this.#announced = state;
    this.stateChanges.notify();
  }
}

/** Shared with every other copy of the library on the page, so its public members keep their shape. */
export const sensorHub = pageWide('sensor-hub@1', () => new SensorHub());
