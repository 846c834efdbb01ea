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

/** One channel: this frame's sums of readings, and the smoothing between frames. */
class Track extends Smoother {
  sum = 0;
  smoothSum = 0;
}

/** Finer steps than this move nothing by a visible amount, and only make longer text for CSS to parse. */
const STEPS = 10000;

/** Sums readings, smooths each channel, and shares the result out between the two kinds of layer. */
export class Mixer {
  readonly mix: Mix = { ...atRest(), pLayerX: 0, pLayerY: 0 };
  readonly #levels = atRest();
  /** Only the channels that have ever had a reading, which is two for a mouse. */
  readonly #tracks = new Map<Channel, Track>();
  #hasChanged = false;

  /** The sum of this frame's readings, before smoothing. */
  goalOf(channel: Channel): number {
    return this.#tracks.get(channel)?.sum ?? 0;
  }

  clear(): void {
    this.#tracks.forEach((track) => (track.sum = track.smoothSum = 0));
  }

  /** Whatever is not a finite number for a known channel is left out, so NaN never reaches a style. */
  add(reading: Partial<Channels>, isSmooth?: boolean): void {
    let channel: Channel;
    for (channel in reading) {
      const value = reading[channel];
      if (!value || !Number.isFinite(value)) continue;
      if (!this.#tracks.has(channel) && CHANNELS.includes(channel)) this.#tracks.set(channel, new Track());
      const track = this.#tracks.get(channel);
      if (track) track[isSmooth ? 'smoothSum' : 'sum'] += clamp(value);
    }
  }

  /** Moves every channel toward its goal, and those that match `jumps` straight to it. False once all have arrived. */
  smooth(elapsedMs: number, durationMs: number, curve: Curve, jumps?: RegExp): boolean {
    let isUnderWay = false;
    this.#tracks.forEach((track, channel) => {
      if (track.step(clamp(track.sum), elapsedMs, jumps?.test(channel) ? 0 : durationMs, curve)) isUnderWay = true;
      this.#levels[channel] = track.value + track.smoothSum;
    });
    return isUnderWay;
  }

  /** Brings `mix` up to date. Returns true if that changed it. */
  share({ sharesPointer, sharesSensors, response }: MixSettings): boolean {
    const levels = this.#levels;
    const { x, y, pointerX, pointerY, tiltX, tiltY, scrollX, scrollY } = levels;
    const decelerates = response === 'decelerate';
    this.#hasChanged = false;
    this.#set('x', x + scrollX + tiltX + (sharesPointer ? pointerX : 0), decelerates);
    this.#set('y', y + scrollY + tiltY + (sharesPointer ? pointerY : 0), decelerates);
    this.#set('pLayerX', x + scrollX + pointerX + (sharesSensors ? tiltX : 0), decelerates);
    this.#set('pLayerY', y + scrollY + pointerY + (sharesSensors ? tiltY : 0), decelerates);
    this.#tracks.forEach((_, channel) => channel === 'x' || channel === 'y' || this.#set(channel, levels[channel]));
    return this.#hasChanged;
  }

  #set(key: keyof Mix, sum: number, decelerates?: boolean): void {
    const level = clamp(sum);
    const value = Math.round((decelerates ? level * (2 - Math.abs(level)) : level) * STEPS) / STEPS || 0;
    this.#hasChanged ||= value !== this.mix[key];
    this.mix[key] = value;
  }
}
