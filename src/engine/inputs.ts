import { PointerInput } from '../input/pointer/pointer.js';
import type { InputSource, PlayableSource } from '../input/source.js';
import { TiltInput } from '../input/sensors/tilt.js';
import type { Mixer } from '../pose/mixing.js';
import type { Channel } from '../pose/signals.js';
import type { Unsubscribe } from '../shared/listen.js';
import { reportThrown, warn } from '../shared/warn.js';
import { hasInput, type PoseSettings } from './settings.js';

export interface InputOwner {
  /** Asks for a frame. */
  wake(): void;
  /** Calls `sync` again. */
  resync(): void;
  onCompensate(): void;
}

export interface BuiltInInput<Source extends PlayableSource = PlayableSource> {
  /** The keyword in `inputs` that turns it on. Without one, it is always on. */
  readonly name?: string;
  /** It is connected only while a layer reads one of these channels. */
  readonly onlyFor?: readonly Channel[];
  /** It is reconnected when one of these settings changes. */
  readonly restartsOn?: readonly (keyof PoseSettings)[];
  create(inputs: Inputs): Source;
}

/** The inputs of an element with no stack above it. The others are in input-table.ts, which only the stack imports. */
export const POINTER_AND_TILT: readonly BuiltInInput[] = [
  { name: 'pointer', restartsOn: ['pointerArea'], create: ({ pointer }) => pointer },
  { name: 'sensors', restartsOn: ['compensation', 'autocompensates'], create: ({ tilt }) => tilt },
];

interface Connection {
  /** The values of the settings that the source was connected with. */
  readonly setup: string;
  unsubscribe?: Unsubscribe | void;
  reading?: ReturnType<InputSource['read']>;
  /** It has asked for a frame since it was last read. */
  hasWoken?: boolean;
}

/** Keeps the wanted sources connected, and only those. */
export class Inputs {
  readonly host: HTMLElement;
  /** Kept up to date in place, so a source may hold on to it. */
  readonly settings: PoseSettings;
  readonly pointer: PointerInput;
  readonly tilt: TiltInput;
  /** Sources that the page has plugged in. */
  readonly added = new Set<InputSource>();
  /** The channels that layers read. */
  channels: readonly Channel[] = [];
  /** The built-in inputs that the settings choose from. */
  table = POINTER_AND_TILT;
  /** True while a visitor or the page's code is moving the pose. */
  isDriven = false;

  readonly #owner: InputOwner;
  readonly #builtIn = new Map<BuiltInInput, PlayableSource>();
  readonly #connections = new Map<InputSource, Connection>();

  constructor(host: HTMLElement, settings: PoseSettings, owner: InputOwner) {
    this.host = host;
    this.settings = settings;
    this.pointer = new PointerInput(host, settings);
    this.tilt = new TiltInput(settings, owner.onCompensate);
    this.#owner = owner;
  }

  sourceOf<Source extends PlayableSource>(input: BuiltInInput<Source>): Source {
    const source = this.#builtIn.get(input) ?? input.create(this);
    this.#builtIn.set(input, source);
    return source as Source;
  }

  sync(isListening: boolean): void {
    const setups = isListening ? this.#wantedSetups() : new Map<InputSource, string>();
    for (const [source, connection] of this.#connections) {
      if (setups.get(source) !== connection.setup) this.#disconnect(source, connection);
    }
    for (const [source, setup] of setups) {
      if (!this.#connections.has(source)) this.#connect(source, { setup });
    }
  }

  readInto(mixer: Mixer, elapsedMs: number): void {
    mixer.clear();
    this.#connections.forEach((connection, source) => {
      const isPolled = !source.connect;
      connection.hasWoken = isPolled;
      if (isPolled) this.#owner.wake();
      try {
        connection.reading = source.read(elapsedMs);
        if (connection.reading) mixer.add(connection.reading, source.isSmooth);
      } catch (error) {
        this.#drop(source, error);
      }
    });
  }

  /** The source that the browser could play by itself, if every other source reads zero. */
  solePlayable(): PlayableSource | undefined {
    const playable = [...this.#builtIn.values()].filter(
      (source) => source.startPlayback && this.#connections.has(source),
    );
    const [candidate] = playable;
    if (playable.length !== 1) return undefined;
    for (const [source, { reading, hasWoken }] of this.#connections) {
      const isSilent = !hasWoken && !Object.values(reading ?? {}).some(Boolean);
      if (source !== candidate && !isSilent) return undefined;
    }
    return candidate;
  }

  #wantedSetups(): Map<InputSource, string> {
    const setups = new Map([...this.added].map((source) => [source, '']));
    for (const input of this.table) {
      const { name, onlyFor, restartsOn = [] } = input;
      const isOn = !name || hasInput(this.settings, name);
      const isRead = !onlyFor || onlyFor.some((channel) => this.channels.includes(channel));
      if (isOn && isRead) setups.set(this.sourceOf(input), restartsOn.map((key) => this.settings[key]).join());
    }
    return setups;
  }

  #connect(source: InputSource, connection: Connection): void {
    this.#connections.set(source, connection);
    try {
      connection.unsubscribe = source.connect?.(() => {
        connection.hasWoken = true;
        this.#owner.wake();
      });
    } catch (error) {
      this.#drop(source, error);
    }
  }

  #disconnect(source: InputSource, { unsubscribe }: Connection): void {
    this.#connections.delete(source);
    try {
      // A page's `connect` may return anything.
      if (typeof unsubscribe === 'function') unsubscribe();
    } catch (error) {
      this.#drop(source, error);
    }
  }

  /** One broken source must not stop the rest, nor throw in every frame. */
  #drop(source: InputSource, error: unknown): void {
    const wasAdded = this.added.delete(source);
    if (wasAdded) {
      warn(this.host, `addInput: the source was removed, because it threw ${error}.`);
      queueMicrotask(this.#owner.resync);
    } else {
      reportThrown(error);
    }
  }
}
