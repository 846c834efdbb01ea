import { clamp } from '../shared/math.js';
import { atRest, CHANNELS, type Channel, type Channels } from './signals.js';
import { Smoother, type Curve } from './smoothing.js';

export interface MixSettings {
  readonly sharesPointer: boolean;
  readonly sharesSensors: boolean;
  readonly response: 'linear' | 'decelerate';
}

/** What layers draw. `x` and `y` are those of an `<x-layer>`; a `<p-layer>` has its own two. */
export type Mix = Channels & { pLayerX: number; pLayerY: number };

/** Finer steps than this move nothing by a visible amount, and only make longer text for CSS to parse. */
const STEPS = 10000;

/** Sums readings, smooths each channel, and shares the result out between the two kinds of layer. */
export class Mixer {
  readonly mix: Mix = { ...atRest(), pLayerX: 0, pLayerY: 0 };
  /** The sum of this frame's readings, before smoothing. */
  readonly goals = atRest();
  readonly #unsmoothed = atRest();
  readonly #levels = atRest();
  readonly #smoothers: Partial<Record<Channel, Smoother>> = {};
  #hasChanged = false;

  clear(): void {
    for (const channel of CHANNELS) this.goals[channel] = this.#unsmoothed[channel] = 0;
  }

  /** Whatever is not a finite number for a known channel is left out, so NaN never reaches a style. */
  add(reading: Partial<Channels>, isSmooth?: boolean): void {
    const sums = isSmooth ? this.#unsmoothed : this.goals;
    let channel: Channel;
    for (channel in reading) {
      const value = reading[channel] as number;
      if (channel in sums && Number.isFinite(value)) sums[channel] += clamp(value);
    }
  }

  /** Moves every channel toward its goal. Returns false once all have arrived. */
  smooth(elapsedMs: number, durationMs: number, curve: Curve, jumps?: RegExp): boolean {
    let isUnderWay = false;
    for (const channel of CHANNELS) {
      const goal = clamp(this.goals[channel]);
      const smoother = goal ? (this.#smoothers[channel] ??= new Smoother()) : this.#smoothers[channel];
      if (smoother?.step(goal, elapsedMs, jumps?.test(channel) ? 0 : durationMs, curve)) isUnderWay = true;
      this.#levels[channel] = (smoother?.value ?? 0) + this.#unsmoothed[channel];
    }
    return isUnderWay;
  }

  /** Brings `mix` up to date. Returns true if that changed it. */
  share({ sharesPointer, sharesSensors, response }: MixSettings): boolean {
    const { x, y, pointerX, pointerY, tiltX, tiltY, scrollX, scrollY } = this.#levels;
    const decelerates = response === 'decelerate';
    this.#hasChanged = false;
    this.#set('x', x + scrollX + tiltX + (sharesPointer ? pointerX : 0), decelerates);
    this.#set('y', y + scrollY + tiltY + (sharesPointer ? pointerY : 0), decelerates);
    this.#set('pLayerX', x + scrollX + pointerX + (sharesSensors ? tiltX : 0), decelerates);
    this.#set('pLayerY', y + scrollY + pointerY + (sharesSensors ? tiltY : 0), decelerates);
    for (const channel of CHANNELS) if (channel !== 'x' && channel !== 'y') this.#set(channel, this.#levels[channel]);
    return this.#hasChanged;
  }

  #set(key: keyof Mix, sum: number, decelerates?: boolean): void {
    const level = clamp(sum);
    const value = Math.round((decelerates ? level * (2 - Math.abs(level)) : level) * STEPS) / STEPS || 0;
    this.#hasChanged ||= value !== this.mix[key];
    this.mix[key] = value;
  }
}
