import { CoverFit } from '../../draw/cover-fit.js';
import { DirectStyle } from '../../draw/direct-style.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { bindingsFor, removeClonedPose, PoseProperties } from '../../draw/pose-properties.js';
import type { LayerContext } from '../../engine/stack-registry.js';
import { willChangeOf } from '../../pose/declarations.js';
import { makeFormula, type Formula } from '../../pose/formula.js';
import { AT_REST, compileStyle } from '../../pose/transform.js';
import { styleWithAnimation } from '../../shared/animated-style.js';
import type { Unsubscribe } from '../../shared/listen.js';

export interface PlainChildContext extends Omit<LayerContext, 'isNested'> {
  readonly covers: boolean;
}

/**
 * An ordinary child that a preset or `fit="cover"` moves. It has no sheet of its own, and a rule for each in the
 * stack's would be tried on all the others, so it gets inline styles. At rest its attributes are as they were written.
 */
export class PlainChild {
  readonly element: HTMLElement;
  readonly context: PlainChildContext;
  readonly #formula: Formula;
  readonly #properties: PoseProperties | undefined;
  readonly #directStyle: DirectStyle;
  readonly #cover: CoverFit | undefined;
  #styleAt: ReturnType<typeof compileStyle>;
  #enlargement = 1;
  #frame: PoseFrame | undefined;
  #releaseRest: Unsubscribe | undefined;

  constructor(element: HTMLElement, stack: HTMLElement, context: PlainChildContext) {
    const { defaults, travel, covers, isDirect, has3dContent, intensity = 1 } = context;
    const formula = { ...makeFormula(defaults, travel), has3dContent };
    this.element = element;
    this.context = context;
    this.#formula = formula;
    this.#styleAt = compileStyle(formula);
    removeClonedPose(element);
    if (!isDirect && this.moves) this.#properties = new PoseProperties(element, bindingsFor([]));
    this.#directStyle = new DirectStyle(element, {
      breakpoints: [],
      styleAt: (levels, frame) => ({
        ...this.#styleAt(levels),
        ...(frame && { 'will-change': willChangeOf(formula, frame.phase) }),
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
      this.#directStyle.clear();
      this.#releaseRest ??= styleWithAnimation(this.element, this.#styleAt(AT_REST));
    } else {
      this.#leaveRest();
      this.#directStyle.draw(frame);
    }
  }

  stop(): void {
    this.#frame = undefined;
    this.#cover?.stop();
    this.#properties?.clear();
    this.#directStyle.clear();
    this.#leaveRest();
  }

  #leaveRest(): void {
    this.#releaseRest?.();
    this.#releaseRest = undefined;
  }

  readonly #enlarge = (scale: number): void => {
    if (!this.#frame || scale === this.#enlargement) return;
    this.#enlargement = scale;
    this.#styleAt = compileStyle(this.#formula, scale);
    this.#directStyle.clear();
    this.#leaveRest();
    this.draw(this.#frame);
  };
}
