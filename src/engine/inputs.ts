import { autoInput, type AutoSettings } from '../input/auto.js';
import { keyboardInput } from '../input/keyboard.js';
import { liftInput } from '../input/lift.js';
import { motionInput, type MotionSettings } from '../input/motion.js';
import { PointerInput, type PointerSettings } from '../input/pointer.js';
import { scrollInput } from '../input/scroll.js';
import type { InputSource } from '../input/source.js';
import { TiltInput, type TiltSettings } from '../input/tilt.js';
import type { Mixer } from '../pose/mixing.js';
import type { Channel } from '../pose/signals.js';
import type { Stop } from '../shared/listen.js';
import { warn } from '../shared/warn.js';

export interface InputSettings extends PointerSettings, TiltSettings, MotionSettings, AutoSettings {
  readonly inputs: string;
}

export interface InputOwner {
  wake(): void;
  /** Calls `sync` again. */
  resync(): void;
  onCompensate(): void;
  /** True while a real input is moving the stack, so that `auto` should give way. */
  isDriven(): boolean;
}

/** Keeps the wanted sources connected, and only those. */
export class Inputs {
  readonly pointer: PointerInput;
  readonly tilt: TiltInput;
  /** Sources that the page has plugged in. */
  readonly added = new Set<InputSource>();
  /** The channels that layers read. Some sources are worth their listeners only then. */
  channels: readonly Channel[] = [];

  readonly #host: HTMLElement;
  readonly #settings: InputSettings;
  readonly #owner: InputOwner;
  readonly #others: Record<'keyboard' | 'scroll' | 'auto' | 'motion' | 'lift', InputSource>;
  readonly #connected = new Map<InputSource, { setup: string; stop: Stop | void }>();

  constructor(host: HTMLElement, settings: InputSettings, owner: InputOwner) {
    this.#host = host;
    this.#settings = settings;
    this.#owner = owner;
    this.pointer = new PointerInput(host, settings);
    this.tilt = new TiltInput(settings, owner.onCompensate);
    this.#others = {
      keyboard: keyboardInput(host, settings),
      scroll: scrollInput(host),
      auto: autoInput(settings, owner.isDriven),
      motion: motionInput(settings),
      lift: liftInput(host, this.pointer),
    };
  }

  sync(isListening: boolean): void {
    const wanted = isListening ? this.#wanted() : new Map<InputSource, string>();
    for (const [source, { setup, stop }] of this.#connected) {
      if (wanted.get(source) === setup) continue;
      this.#connected.delete(source);
      this.#guard(source, () => typeof stop === 'function' && stop());
    }
    for (const [source, setup] of wanted) {
      if (this.#connected.has(source)) continue;
      const connection = { setup, stop: undefined as Stop | void };
      this.#connected.set(source, connection);
      this.#guard(source, () => (connection.stop = source.connect?.(this.#owner.wake)));
    }
  }

  readInto(mixer: Mixer, elapsedMs: number): void {
    mixer.clear();
    for (const source of this.#connected.keys()) {
      try {
        const reading = source.read(elapsedMs);
        if (reading) mixer.add(reading, source.isSmooth);
      } catch (error) {
        this.#drop(source, error);
      }
      if (!source.connect) this.#owner.wake();
    }
  }

  /** Each wanted source, with the settings that it must be connected afresh to follow. */
  #wanted(): Map<InputSource, string> {
    const { inputs, pointerArea, compensation, autocompensates } = this.#settings;
    const wanted = new Map([...this.added].map((source) => [source, '']));
    const others = this.#others;
    if (inputs.includes('pointer')) wanted.set(this.pointer, pointerArea);
    if (inputs.includes('sensors')) {
      wanted.set(this.tilt, `${compensation} ${autocompensates}`);
      if (/gyro|shake/.test(`${this.channels}`)) wanted.set(others.motion, '');
    }
    for (const name of ['keyboard', 'scroll', 'auto'] as const) if (inputs.includes(name)) wanted.set(others[name], '');
    if (this.channels.includes('lift')) wanted.set(others.lift, '');
    return wanted;
  }

  #guard(source: InputSource, action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.#drop(source, error);
    }
  }

  /** One broken source must not stop the rest, nor throw in every frame. */
  #drop(source: InputSource, error: unknown): void {
    if (!this.added.delete(source)) return reportError(error);
    warn(this.#host, `addInput: the source was removed, because it threw ${error}.`);
    queueMicrotask(this.#owner.resync);
  }
}
