import { clamp } from '../shared/math.js';
import { atRest, CHANNELS, isAxis, type Channel, type Channels } from './signals.js';
import { Smoother, type Curve } from './smoothing.js';

export interface MixSettings {
  readonly sharesPointer: boolean;
  readonly sharesSensors: boolean;
  readonly response: 'linear' | 'decelerate';
  /** Multiplies every channel. */
  readonly intensity: number;
}

/** What layers draw. `x` and `y` are those of an `<x-layer>`; a `<p-layer>` has its own two. */
export type Mix = Channels & { pLayerX: number; pLayerY: number };

/** Where in a mix a layer finds a channel. */
export function keyOf(channel: Channel, isPLayer?: boolean): keyof Mix {
  if (!isPLayer || !isAxis(channel)) return channel;
  return channel === 'x' ? 'pLayerX' : 'pLayerY';
}

interface ChannelState {
  /** The sum of this frame's readings that are yet to be smoothed. */
  rawSum: number;
  /** The sum of those that were smooth already. */
  smoothSum: number;
  readonly smoother: Smoother;
}

/** Finer steps than this move nothing by a visible amount, and only make longer text for CSS to parse. */
const STEPS = 10000;

function rounded(level: number): number {
  // Adding 0 turns −0 into 0.
  return Math.round(level * STEPS) / STEPS + 0;
}

export function decelerated(level: number): number {
  return level * (2 - Math.abs(level));
}

/** Sums readings, smooths each channel, and works out x and y for each of the two kinds of layer. */
export class Mixer {
  readonly mix: Mix = { ...atRest(), pLayerX: 0, pLayerY: 0 };
  readonly #levels = atRest();
  /** Only the channels that have ever had a reading, which is two for a mouse. */
  readonly #states = new Map<Channel, ChannelState>();
  #hasChanged = false;

  /** The sum of this frame's readings, before smoothing. */
  goalOf(channel: Channel): number {
    return this.#states.get(channel)?.rawSum ?? 0;
  }

  clear(): void {
    for (const state of this.#states.values()) {
      state.rawSum = 0;
      state.smoothSum = 0;
    }
  }

  /** Whatever is not a finite number for a known channel is left out, so NaN never reaches a style. */
  add(reading: Partial<Channels>, isSmooth?: boolean): void {
    let channel: Channel;
    for (channel in reading) {
      const value = reading[channel];
      if (!value || !Number.isFinite(value)) continue;
      const state = this.#states.get(channel) ?? this.#addChannel(channel);
      if (state) state[isSmooth ? 'smoothSum' : 'rawSum'] += clamp(value);
    }
  }

  /** Moves every channel toward its goal. False once all have arrived. */
  smooth(elapsedMs: number, durationMs: number, curve: Curve): boolean {
    let isSmoothing = false;
    for (const channel of this.#states.keys()) {
      if (this.#step(channel, elapsedMs, durationMs, curve)) isSmoothing = true;
    }
    return isSmoothing;
  }

  /** Puts channels at their goals, with no smoothing. */
  jump(channels: readonly Channel[]): void {
    for (const channel of channels) this.#step(channel, 0, 0, 'smooth');
  }

  /** Sets the channels that a reading has, with no smoothing, and leaves the others as they are. */
  put(reading: Partial<Channels>, isSmooth?: boolean): void {
    const channels = CHANNELS.filter((channel) => channel in reading);
    for (const channel of channels) this.#addChannel(channel);
    this.add(reading, isSmooth);
    this.jump(channels);
  }

  /** Brings `mix` up to date. Returns true if that changed it. */
  updateMix({ sharesPointer, sharesSensors, response, intensity }: MixSettings): boolean {
    const { x, y, pointerX, pointerY, tiltX, tiltY, scrollX, scrollY } = this.#levels;
    const respond = (sum: number): number =>
      intensity * (response === 'decelerate' ? decelerated(clamp(sum)) : clamp(sum));
    this.#hasChanged = false;
    this.#set('x', respond(x + scrollX + tiltX + (sharesPointer ? pointerX : 0)));
    this.#set('y', respond(y + scrollY + tiltY + (sharesPointer ? pointerY : 0)));
    this.#set('pLayerX', respond(x + scrollX + pointerX + (sharesSensors ? tiltX : 0)));
    this.#set('pLayerY', respond(y + scrollY + pointerY + (sharesSensors ? tiltY : 0)));
    for (const channel of this.#states.keys()) {
      if (!isAxis(channel)) this.#set(channel, intensity * clamp(this.#levels[channel]));
    }
    return this.#hasChanged;
  }

  #addChannel(channel: Channel): ChannelState | undefined {
    if (!CHANNELS.includes(channel)) return undefined;
    const state = { rawSum: 0, smoothSum: 0, smoother: new Smoother() };
    this.#states.set(channel, state);
    return state;
  }

  #step(channel: Channel, elapsedMs: number, durationMs: number, curve: Curve): boolean {
    const state = this.#states.get(channel);
    if (!state) return false;
    const isSmoothing = state.smoother.step(clamp(state.rawSum), elapsedMs, durationMs, curve);
    this.#levels[channel] = state.smoother.value + state.smoothSum;
    return isSmoothing;
  }

  #set(key: keyof Mix, level: number): void {
    const value = rounded(level);
    this.#hasChanged ||= value !== this.mix[key];
    this.mix[key] = value;
  }
}
