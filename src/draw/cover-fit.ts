import { coverScale, type Vector2 } from '../pose/cover.js';
import type { Formula } from '../pose/formula.js';
import { lengthInPx } from '../shared/animated-style.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';
import { warn } from '../shared/warn.js';
import { CoverGroup, type CoverMember } from './cover-group.js';
import { fillWithPicture } from './picture-fill.js';

/** Past this a picture is a blur, and its texture would exhaust a phone. */
const MAX_SCALE = 8;
/** Below this, the excess over 1 is rounding. */
const MIN_SCALE = 1.00001;
/** Covers antialiasing, rounded sizes and the poses between those that were tried. */
const MARGIN_PX = 3;

export interface CoverOptions {
  readonly layer: HTMLElement;
  readonly stack: HTMLElement;
  readonly formula: Formula;
  /** The largest value that any signal can have. */
  readonly intensity: number;
  readonly isNested?: boolean;
  onScale(scale: number): void;
}

/** How far padding or margins put the layer's centre from the stack's. Offsets are rounded, so 1 px counts as 0. */
function shiftOf(layer: HTMLElement, stack: HTMLElement): Vector2 {
  if (layer.offsetParent !== stack) return [0, 0];
  const noticed = (px: number): number => (Math.abs(px) > 1 ? px : 0);
  return [
    noticed(layer.offsetLeft + (layer.offsetWidth - stack.clientWidth) / 2),
    noticed(layer.offsetTop + (layer.offsetHeight - stack.clientHeight) / 2),
  ];
}

/** Keeps a layer large enough to hide its stack. It gives the scale before the next paint, and after every resize. */
export class CoverFit implements CoverMember {
  ownScale: number | undefined;
  readonly isNested: boolean;
  readonly onScale: (scale: number) => void;
  readonly stop: Unsubscribe;
  readonly #group: CoverGroup;
  readonly #options: CoverOptions;
  #hasRelativeLengths = false;

  constructor(options: CoverOptions) {
    const { layer, stack } = options;
    const view = windowOf(layer);
    const observer = new view.ResizeObserver(() => this.measure());
    for (const element of [layer, stack]) observer.observe(element);
    this.#options = options;
    this.isNested = !!options.isNested;
    this.onScale = options.onScale;
    this.#group = CoverGroup.of(stack);
    this.#group.members.add(this);
    this.stop = unsubscribeAll(
      () => {
        this.#group.members.delete(this);
        this.#group.scheduleScales();
      },
      () => observer.disconnect(),
      fillWithPicture(layer),
      listen(view, 'resize', () => (this.#group.views ? this.measure() : this.refresh())),
    );
  }

  /** Follows relative units such as `em` and `vh`, which can change with no box changing. */
  refresh(): void {
    if (this.#hasRelativeLengths) this.measure();
  }

  measure(): void {
    const { layer, stack, formula, intensity } = this.#options;
    // An <svg> has no offset size.
    const size: Vector2 = [layer.offsetWidth ?? layer.clientWidth, layer.offsetHeight ?? layer.clientHeight];
    this.ownScale = undefined;
    this.#group.scheduleScales();
    if (size.includes(0)) return;
    const needed = coverScale(formula, {
      frame: [stack.clientWidth, stack.clientHeight],
      layer: size,
      shift: shiftOf(layer, stack),
      intensity,
      views: this.#group.views,
      toPx: (length, axis) => {
        this.#hasRelativeLengths ||= typeof length === 'string';
        return lengthInPx(layer, length, axis);
      },
    });
    if (needed > MAX_SCALE) {
      warn(layer, 'cover: it moves or turns too far to hide its edges. Reduce its offsets or rotations.');
    }
    this.ownScale = needed < MIN_SCALE ? 1 : Math.min(needed + MARGIN_PX / Math.min(...size), MAX_SCALE);
  }
}
