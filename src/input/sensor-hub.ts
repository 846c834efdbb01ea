import { listen, stopAll, type Stop } from '../shared/listen.js';
import { pageWide } from '../shared/page-wide.js';
import { Topic } from '../shared/topic.js';
import { askPermission, canAsk, hasSensorApi, isBlocked } from './sensor-permission.js';
import { SensorReadings } from './sensor-readings.js';

/** Whether tilt works, and if not, why. */
export type SensorState =
  'off' | 'waiting' | 'needs-gesture' | 'active' | 'denied' | 'insecure' | 'blocked' | 'unavailable';

/** How long a sensor gets to send its first event. */
const PATIENCE_MS = 1000;

/** The page's one subscription to the sensors. It listens only while one of its topics has a subscriber. */
export class SensorHub {
  readings = new SensorReadings();
  /** Fires when the attitude changes or the screen rotates. */
  readonly tilts: Topic = new Topic(() => this.#start());
  /** Fires when the turn rate or the acceleration changes. */
  readonly motions: Topic = new Topic(() => {
    this.#listenForMotion();
    return () => this.#listenForMotion();
  });
  readonly stateChanges = new Topic();

  #permission: PermissionState | undefined;
  #hasRead = false;
  #orientation: 'expected' | 'silent' | 'empty' = 'expected';
  #motion: 'expected' | 'empty' = 'expected';
  #announced: SensorState | undefined;
  #stopOrientation: Stop | undefined;
  #stopMotion: Stop | undefined;

  get state(): SensorState {
    if (!isSecureContext) return 'insecure';
    if (this.#hasRead) return 'active';
    if (isBlocked()) return 'blocked';
    if (this.#permission === 'denied') return 'denied';
    if (this.#permission === 'prompt') return 'needs-gesture';
    // Silence proves nothing, since orientation fires only on change. An empty event does.
    return !hasSensorApi() || (this.#orientation === 'empty' && this.#motion === 'empty') ? 'unavailable' : 'waiting';
  }

  /** Asks for permission. Resolves once the sensors have answered, or have had the time to. */
  async request(): Promise<SensorState> {
    if (!/insecure|blocked|active/.test(this.state)) this.#setPermission(await askPermission());
    if (this.state === 'waiting') {
      await new Promise<void>((resolve) => {
        const finish = (): void => resolve(stop());
        const timer = setTimeout(finish, 2 * PATIENCE_MS);
        const stop = stopAll(
          this.tilts.subscribe(() => {}),
          this.stateChanges.subscribe(finish),
          () => clearTimeout(timer),
        );
      });
    }
    return this.state;
  }

  #start(): Stop {
    // In a click the check would not be silent: it would prompt, unasked.
    const checks = !this.#permission && !/insecure|blocked/.test(this.state) && !navigator.userActivation?.isActive;
    if (checks) void askPermission().then((answer) => this.#permission ?? this.#setPermission(answer));
    this.#listen();
    return () => {
      this.readings = new SensorReadings();
      this.#listen();
    };
  }

  #setPermission(permission: PermissionState): void {
    const wasWithheld = /denied|prompt/.test(`${this.#permission}`);
    this.#permission = permission;
    if (wasWithheld && permission === 'granted') {
      // Safari sends nothing to listeners that were added before the grant.
      this.#orientation = this.#motion = 'expected';
      this.#listen();
    }
    this.#announce();
  }

  #listen(): void {
    this.#stopMotion = void this.#stopMotion?.();
    this.#stopOrientation = void this.#stopOrientation?.();
    if (this.tilts.hasListeners && isSecureContext && !isBlocked()) {
      const timer = setTimeout(this.#onSilence, PATIENCE_MS);
      this.#stopOrientation = stopAll(
        listen(window, 'deviceorientation', this.#onOrientation),
        listen(window, 'orientationchange', this.tilts.notify),
        () => clearTimeout(timer),
      );
    }
    this.#listenForMotion();
  }

  /** Motion events come many times a second even from a still phone, so they are heard only when needed. */
  #listenForMotion(): void {
    const needsGravity = !this.readings.hasOrientation && this.#orientation !== 'expected' && this.#motion !== 'empty';
    if (this.#stopOrientation && (needsGravity || this.motions.hasListeners)) {
      this.#stopMotion ??= listen(window, 'devicemotion', this.#onMotion);
    } else {
      this.#stopMotion = void this.#stopMotion?.();
      this.readings.forgetMotion();
    }
  }

  readonly #onSilence = (): void => {
    if (this.readings.hasOrientation) return;
    if (this.#orientation === 'expected') {
      this.#orientation = 'silent';
      if (canAsk()) this.#permission ??= 'prompt';
    }
    this.#listenForMotion();
    this.#announce();
  };

  readonly #onOrientation = (event: DeviceOrientationEvent): void => {
    this.#take(() => {
      const isReal = this.readings.takeOrientation(event);
      this.#orientation = isReal ? 'expected' : 'empty';
      return isReal;
    });
  };

  readonly #onMotion = (event: DeviceMotionEvent): void => {
    this.#take(() => {
      const isReal = this.readings.takeMotion(event);
      this.#motion = isReal ? 'expected' : 'empty';
      return isReal;
    });
  };

  #take(takeEvent: () => boolean): void {
    const { readings } = this;
    const { attitude, turnRate, acceleration } = readings;
    if (takeEvent()) this.#hasRead = true;
    if (readings.attitude !== attitude) this.tilts.notify();
    if (readings.turnRate !== turnRate || readings.acceleration !== acceleration) this.motions.notify();
    this.#listenForMotion();
    this.#announce();
  }

  #announce(): void {
    const previous = this.#announced;
    this.#announced = this.state;
    if (this.#announced !== (previous ?? 'waiting')) this.stateChanges.notify();
  }
}

export const sensorHub = pageWide('sensor-hub@1', () => new SensorHub());
