import { priorityOf } from '../pose/declarations.js';
import { keyframeMixes, type Breakpoint } from '../pose/keyframes.js';
import { keyOf, type Mix } from '../pose/mixing.js';
import type { Levels, Style } from '../pose/transform.js';
import type { PoseAnimation, PoseFrame } from '../engine/pose-frame.js';

/**
 * Holds the inline values that ours have replaced. It is on the element, so that a clone can be restored too. It is an
 * attribute, because a custom property in an inline style turns off Chromium's fast path for a changed transform.
 */
const REPLACED_ATTRIBUTE = 'data-xl-replaced';
const DRAWN_PROPERTIES = ['transform', 'opacity', 'filter', 'will-change'];
/** The attribute may have passed a CMS's filter, which would have removed a URL from a style. */
const MAY_BE_URL = /url|\\/i;

/** Gives an element back the inline style that its author wrote. */
export function restoreInlineStyle(element: HTMLElement): void {
  const record = element.getAttribute(REPLACED_ATTRIBUTE);
  if (record === null) return;
  element.removeAttribute(REPLACED_ATTRIBUTE);
  const replaced = new URLSearchParams(record);
  for (const name of DRAWN_PROPERTIES) {
    const value = replaced.get(name);
    if (value !== null) element.style.setProperty(name, MAY_BE_URL.test(value) ? '' : value);
  }
}

export interface StyleSource {
  /** There is no `frame` when the style is for a keyframe. */
  styleAt(levels: Levels, frame?: PoseFrame): Style;
  /** Where the style changes its slope, so that an animation needs a keyframe. */
  readonly breakpoints: readonly Breakpoint[];
  readonly isPLayer?: boolean;
}

function levelsOf(mix: Readonly<Mix>, isPLayer?: boolean): Levels {
  return (channel) => mix[keyOf(channel, isPLayer)];
}

/** Draws a pose on one element with no custom properties: as an inline style, or as the browser's animation. */
export class DirectStyle {
  readonly #element: HTMLElement;
  readonly #style: CSSStyleDeclaration;
  readonly #source: StyleSource;
  #written: string[] = [];
  #playing: PoseAnimation | undefined;
  #animations: Animation[] = [];

  constructor(element: HTMLElement, source: StyleSource) {
    this.#element = element;
    this.#style = element.style;
    this.#source = source;
  }

  /** At rest it draws nothing, and leaves the element as its author wrote it. */
  draw(frame: PoseFrame): void {
    const { animation, phase, mix } = frame;
    if (animation !== this.#playing || (phase === 'rest' && !animation)) this.clear();
    if (animation) {
      if (!this.#playing) this.#play(animation, mix);
    } else if (phase !== 'rest') {
      this.#write(this.#source.styleAt(levelsOf(mix, this.#source.isPLayer), frame));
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
    const { breakpoints, isPLayer } = this.#source;
    // A new scroll timeline has no effect until the browser has measured it. Without `!important`, this then gives way.
    this.#write(this.#source.styleAt(levelsOf(presentMix, isPLayer)), () => '');
    const keyframes = keyframeMixes(played.mixes, breakpoints, isPLayer).map(({ offset, mix }) => ({
      offset,
      style: this.#source.styleAt(levelsOf(mix, this.#source.isPLayer)),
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
