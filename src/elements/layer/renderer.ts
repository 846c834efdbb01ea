import { DirectStyle } from '../../draw/direct-style.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { bindingsFor, PoseProperties } from '../../draw/pose-properties.js';
import { declarationsOf, hintFor, levelsInSheet, type Phase } from '../../pose/declarations.js';
import { channelsOf, type Formula } from '../../pose/formula.js';
import { knotsOf } from '../../pose/keyframes.js';
import { AT_REST, stylerOf, type Levels, type Style } from '../../pose/transform.js';
import type { Length } from '../../shared/values.js';
import { GLARE_KNOTS, glareStyle, shadowStyle } from './glare-and-shadow.js';

export interface DrawingOptions {
  readonly layer: HTMLElement;
  readonly formula: Formula;
  readonly enlargement: number;
  readonly isPLayer: boolean;
  readonly isDirect: boolean;
  readonly glare: { readonly peak: number | true; readonly element: HTMLElement } | undefined;
  readonly shadow: Length | boolean;
}

/**
 * How a layer, its glare and its shadow follow the pose. By default the pose goes into custom properties, which
 * the layer's sheet reads. With `direct` it goes into finished styles. Both come from the same functions.
 */
export class Drawing {
  readonly #options: DrawingOptions;
  readonly #styleAt: (levels: Levels) => Style;
  readonly #writers: (PoseProperties | DirectStyle)[] = [];
  /** False for a layer that stays still, whose one style can stay in its sheet. */
  readonly #isFinished: boolean;

  constructor(options: DrawingOptions) {
    const { layer, formula, enlargement, isPLayer, isDirect, glare, shadow } = options;
    const transformAt = stylerOf(formula, enlargement);
    const styleAt = shadow
      ? (levels: Levels) => ({ ...transformAt(levels), ...shadowStyle(shadow, levels) })
      : transformAt;
    this.#options = options;
    this.#styleAt = styleAt;
    this.#isFinished = isDirect && (formula.terms.length > 0 || !!shadow);
    if (!isDirect) this.#writers.push(new PoseProperties(layer, bindingsFor(channelsOf(formula), isPLayer)));
    if (this.#isFinished) this.#writers.push(new DirectStyle(layer, { styleAt, knots: knotsOf(formula), isPLayer }));
    if (isDirect && glare) {
      const look = { styleAt: (levels: Levels) => glareStyle(glare.peak, levels), knots: GLARE_KNOTS, isPLayer };
      this.#writers.push(new DirectStyle(glare.element, look));
    }
  }

  /** What the layer's sheet must hold in this phase. */
  rules(phase: Phase): string {
    const { formula, isDirect, glare } = this.#options;
    const rule = (selector: string, styleAt: (levels: Levels) => Style, isFinished: boolean, hint: string): string => {
      const declarations = isFinished && phase !== 'rest' ? '' : declarationsOf(styleAt(levelsInSheet(phase)));
      return `${selector}{${declarations}${hint && `will-change:${hint}`}}`;
    };

    let rules = rule(':host', this.#styleAt, this.#isFinished, hintFor(formula, phase));
    if (glare) {
      const hint = phase === 'moving' ? 'transform,opacity' : '';
      rules += rule('i', (levels) => glareStyle(glare.peak, levels), isDirect, hint);
    }
    // Content that the scroll has faded out would be missing from the paper.
    const { opacity } = this.#styleAt(AT_REST);
    return opacity ? `${rules}@media print{:host{opacity:${opacity}!important}}` : rules;
  }

  draw(frame: PoseFrame): void {
    for (const writer of this.#writers) writer.draw(frame);
  }

  clear(): void {
    for (const writer of this.#writers) writer.clear();
  }
}
