import { priorityOf } from '../pose/declarations.js';
import { keyframeMixes, type Knot } from '../pose/keyframes.js';
import { keyOf, type Mix } from '../pose/mixing.js';
import type { Levels, Style } from '../pose/transform.js';
import type { PoseAnimation, PoseFrame } from './pose-frame.js';

/** Holds the inline values that ours have replaced. It is on the element, so that a clone can be put right too. */
export const REPLACED_PROPERTY = '--_xl-replaced';
const DRAWN_PROPERTIES = ['transform', 'opacity', 'filter', 'will-change'];

/** Gives an element back the inline style that its author wrote. */
export function restoreInlineStyle({ style }: ElementCSSInlineStyle): void {
  const record = style.getPropertyValue(REPLACED_PROPERTY);
  if (!record) return;
  style.removeProperty(REPLACED_PROPERTY);
  try {
    const replaced: Style = JSON.parse(record);
    for (const name of DRAWN_PROPERTIES) if (name in replaced) style.setProperty(name, replaced[name] ?? '');
  } catch {
    // The record is not ours, or an editor has rewritten it.
  }
}

export interface Look {
  /** There is no `frame` when the style is for a keyframe. */
  styleAt(levels: Levels, frame?: PoseFrame): Style;
  /** Where the style has a corner, so that an animation needs a keyframe. */
  readonly knots: readonly Knot[];
  readonly isPLayer?: boolean;
}

/** Draws a pose on one element with no custom properties: as an inline style, or as the browser's animation. */
export class FinishedStyle {
  readonly #element: HTMLElement;
  readonly #look: Look;
  #written: string[] = [];
  #playing: PoseAnimation | undefined;
  #animations: Animation[] = [];

  constructor(element: HTMLElement, look: Look) {
    this.#element = element;
    this.#look = look;
  }

  /** At rest it draws nothing, and leaves the element as its author wrote it. */
  draw(frame: PoseFrame): void {
    const { animation, phase, mix } = frame;
    if (animation !== this.#playing || (phase === 'rest' && !animation)) this.clear();
    if (animation) {
      if (!this.#playing) this.#play(animation);
    } else if (phase !== 'rest') {
      this.#write(this.#look.styleAt(this.#levelsOf(mix), frame));
    }
  }

  clear(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#playing = undefined;
    // A framework that binds `style` may have wiped the record.
    for (const name of this.#written.splice(0)) this.#element.style.removeProperty(name);
    restoreInlineStyle(this.#element);
  }

  #levelsOf(mix: Readonly<Mix>): Levels {
    const { isPLayer } = this.#look;
    return (channel) => mix[keyOf(channel, isPLayer)];
  }

  #write(values: Style): void {
    const { style } = this.#element;
    if (this.#written.length === 0) {
      this.#written = Object.keys(values);
      const replaced = Object.fromEntries(this.#written.map((name) => [name, style.getPropertyValue(name)]));
      if (this.#written.length > 0) style.setProperty(REPLACED_PROPERTY, JSON.stringify(replaced));
    }
    for (const name of this.#written) style.setProperty(name, values[name] ?? '', priorityOf(name));
  }

  #play(played: PoseAnimation): void {
    const { knots, isPLayer } = this.#look;
    const keyframes = keyframeMixes(played.mixes, knots, isPLayer).map(({ offset, mix }) => ({
      offset,
      style: this.#look.styleAt(this.#levelsOf(mix)),
    }));
    this.#playing = played;
    // One for each property, since a filter that must stay on the main thread would keep the transform there too.
    this.#animations = Object.keys(keyframes[0]?.style ?? {}).map((name) => {
      const values = keyframes.map(({ offset, style }) => ({ offset, [name]: style[name] }));
      const animation = this.#element.animate(values, { ...played.timing, fill: 'both' });
      if (played.startTime !== undefined) animation.startTime = played.startTime;
      return animation;
    });
  }
}
