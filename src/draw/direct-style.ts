import { priorityOf } from '../pose/declarations.js';
import { keyframeMixes, type Knot } from '../pose/keyframes.js';
import { keyOf, type Mix } from '../pose/mixing.js';
import type { Levels, Style } from '../pose/transform.js';
import type { PoseAnimation, PoseFrame } from '../engine/pose-frame.js';

/**
 * Holds the inline values that ours have replaced. It is on the element, so that a clone can be put right too. It is no
 * custom property, since one of those in an inline style costs Chromium its short cut for a changed transform.
 */
const REPLACED_ATTRIBUTE = 'data-xl-replaced';
const DRAWN_PROPERTIES = ['transform', 'opacity', 'filter', 'will-change'];
/** The attribute may have passed a CMS's filter, which would have stopped an address in a style. */
const MAY_BE_ADDRESS = /url|\\/i;

/** Gives an element back the inline style that its author wrote. */
export function restoreInlineStyle(element: HTMLElement): void {
  const record = element.getAttribute(REPLACED_ATTRIBUTE);
  if (record === null) return;
  element.removeAttribute(REPLACED_ATTRIBUTE);
  const replaced = new URLSearchParams(record);
  for (const name of DRAWN_PROPERTIES) {
    const value = replaced.get(name);
    if (value !== null) element.style.setProperty(name, MAY_BE_ADDRESS.test(value) ? '' : value);
  }
}

export interface Look {
  /** There is no `frame` when the style is for a keyframe. */
  styleAt(levels: Levels, frame?: PoseFrame): Style;
  /** Where the style has a corner, so that an animation needs a keyframe. */
  readonly knots: readonly Knot[];
  readonly isPLayer?: boolean;
}

function levelsOf(mix: Readonly<Mix>, isPLayer?: boolean): Levels {
  return (channel) => mix[keyOf(channel, isPLayer)];
}

/** Draws a pose on one element with no custom properties: as an inline style, or as the browser's animation. */
export class DirectStyle {
  readonly #element: HTMLElement;
  readonly #style: CSSStyleDeclaration;
  readonly #look: Look;
  #written: string[] = [];
  #playing: PoseAnimation | undefined;
  #animations: Animation[] = [];

  constructor(element: HTMLElement, look: Look) {
    this.#element = element;
    this.#style = element.style;
    this.#look = look;
  }

  /** At rest it draws nothing, and leaves the element as its author wrote it. */
  draw(frame: PoseFrame): void {
    const { animation, phase, mix } = frame;
    if (animation !== this.#playing || (phase === 'rest' && !animation)) this.clear();
    if (animation) {
      if (!this.#playing) this.#play(animation, mix);
    } else if (phase !== 'rest') {
      this.#write(this.#look.styleAt(levelsOf(mix, this.#look.isPLayer), frame));
    }
  }

  clear(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#playing = undefined;
    // A framework that patches attributes may have removed the record.
    for (const name of this.#written.splice(0)) this.#style.removeProperty(name);
    restoreInlineStyle(this.#element);
  }

  #write(values: Style, priorityFor = priorityOf): void {
    const style = this.#style;
    if (this.#written.length === 0) {
      this.#written = Object.keys(values);
      const replaced = new URLSearchParams(this.#written.map((name) => [name, style.getPropertyValue(name)]));
      this.#element.setAttribute(REPLACED_ATTRIBUTE, `${replaced}`);
    }
    for (const name of this.#written) style.setProperty(name, values[name] ?? '', priorityFor(name));
  }

  #play(played: PoseAnimation, presentMix: Readonly<Mix>): void {
    const { knots, isPLayer } = this.#look;
    // A new scroll timeline has no effect until the browser has measured it. Without `!important`, this then gives way.
    this.#write(this.#look.styleAt(levelsOf(presentMix, isPLayer)), () => '');
    const keyframes = keyframeMixes(played.mixes, knots, isPLayer).map(({ offset, mix }) => ({
      offset,
      style: this.#look.styleAt(levelsOf(mix, this.#look.isPLayer)),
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
