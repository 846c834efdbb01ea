import { CoverFit } from '../../draw/cover-fit.js';
import { DirectStyle } from '../../draw/direct-style.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { bindingsFor, forgetClonedPose, PoseProperties } from '../../draw/pose-properties.js';
import type { LayerContext } from '../../engine/stack-registry.js';
import { hintFor } from '../../pose/declarations.js';
import { makeFormula, type Formula } from '../../pose/formula.js';
import { AT_REST, stylerOf } from '../../pose/transform.js';
import { styleWithAnimation } from '../../shared/animated-style.js';
import type { Unsubscribe } from '../../shared/listen.js';

export interface PlainPlacement extends Omit<LayerContext, 'isNested'> {
  readonly covers: boolean;
}

/**
 * A child that a preset or `fit="cover"` makes a layer of. It has no sheet of its own, and a rule for each in the
 * stack's would be tried on all the others, so it gets finished styles. At rest its attributes are as they were written.
 */
export class PlainChild {
  readonly element: HTMLElement;
  readonly placement: PlainPlacement;
  readonly #formula: Formula;
  readonly #properties: PoseProperties | undefined;
  readonly #finished: DirectStyle;
  readonly #cover: CoverFit | undefined;
  #styleAt: ReturnType<typeof stylerOf>;
  #frame: PoseFrame | undefined;
  #releaseRest: Unsubscribe | undefined;

  constructor(element: HTMLElement, stack: HTMLElement, placement: PlainPlacement) {
    const { defaults, travel, covers, isDirect, intensity = 1 } = placement;
    const formula = makeFormula(defaults, travel);
    this.element = element;
    this.placement = placement;
    this.#formula = formula;
    this.#styleAt = stylerOf(formula);
    forgetClonedPose(element);
    if (!isDirect && this.moves) this.#properties = new PoseProperties(element, bindingsFor([]));
    this.#finished = new DirectStyle(element, {
      knots: [],
      styleAt: (levels, frame) => ({
        ...this.#styleAt(levels),
        ...(frame && { 'will-change': hintFor(formula, frame.phase) }),
      }),
    });
    if (covers) this.#cover = new CoverFit({ layer: element, stack, formula, intensity, onScale: this.#enlarge });
  }

  get moves(): boolean {
    return this.#formula.terms.length > 0;
  }

  draw(frame: PoseFrame): void {
    this.#frame = frame;
    this.#properties?.draw(frame);
    const rests = !this.moves || (frame.phase === 'rest' && !frame.animation);
    if (rests) {
      this.#finished.clear();
      this.#releaseRest ??= styleWithAnimation(this.element, this.#styleAt(AT_REST));
    } else {
      this.#leaveRest();
      this.#finished.draw(frame);
    }
  }

  stop(): void {
    this.#frame = undefined;
    this.#cover?.stop();
    this.#properties?.clear();
    this.#finished.clear();
    this.#leaveRest();
  }

  #leaveRest(): void {
    this.#releaseRest?.();
    this.#releaseRest = undefined;
  }

  readonly #enlarge = (scale: number): void => {
    if (!this.#frame) return;
    this.#styleAt = stylerOf(this.#formula, scale);
    this.#finished.clear();
    this.#leaveRest();
    this.draw(this.#frame);
  };
}
