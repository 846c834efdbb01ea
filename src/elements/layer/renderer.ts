import { DirectStyle } from '../../draw/direct-style.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { bindingsFor, PoseProperties } from '../../draw/pose-properties.js';
import { declarationsOf, willChangeOf, levelsInSheet, type Phase } from '../../pose/declarations.js';
import { channelsOf, type Formula } from '../../pose/formula.js';
import { breakpointsOf } from '../../pose/keyframes.js';
import { AT_REST, compileStyle, type Levels, type Style } from '../../pose/transform.js';
import type { Length } from '../../shared/values.js';
import { GLARE_BREAKPOINTS, glareStyle, shadowStyle } from './glare-and-shadow.js';

export interface RendererOptions {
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
 * the layer's sheet reads. With `direct` it goes into inline styles. Both come from the same functions.
 */
export class LayerRenderer {
  readonly #options: RendererOptions;
  readonly #styleAt: (levels: Levels) => Style;
  readonly #writers: (PoseProperties | DirectStyle)[] = [];
  /** False for a layer that stays still, whose one style can stay in its sheet. */
  readonly #hasDirectStyle: boolean;

  constructor(options: RendererOptions) {
    const { layer, formula, enlargement, isPLayer, isDirect, glare, shadow } = options;
    const transformAt = compileStyle(formula, enlargement);
    const styleAt = shadow
      ? (levels: Levels) => ({ ...transformAt(levels), ...shadowStyle(shadow, levels) })
      : transformAt;
    this.#options = options;
    this.#styleAt = styleAt;
    this.#hasDirectStyle = isDirect && (formula.terms.length > 0 || !!shadow);
    if (!isDirect) this.#writers.push(new PoseProperties(layer, bindingsFor(channelsOf(formula), isPLayer)));
    if (this.#hasDirectStyle)
      this.#writers.push(new DirectStyle(layer, { styleAt, breakpoints: breakpointsOf(formula), isPLayer }));
    if (isDirect && glare) {
      const source = {
        styleAt: (levels: Levels) => glareStyle(glare.peak, levels),
        breakpoints: GLARE_BREAKPOINTS,
        isPLayer,
      };
      this.#writers.push(new DirectStyle(glare.element, source));
    }
  }

  /** What the layer's sheet must hold in this phase. `host` is the selector for the layer. */
  rules(phase: Phase, host = ':host'): string {
    const { formula, isDirect, glare } = this.#options;
    const rule = (
      selector: string,
      styleAt: (levels: Levels) => Style,
      hasDirectStyle: boolean,
      willChange: string,
    ): string => {
      const declarations = hasDirectStyle && phase !== 'rest' ? '' : declarationsOf(styleAt(levelsInSheet(phase)));
      return `${selector}{${declarations}${willChange && `will-change:${willChange}`}}`;
    };

    let rules = rule(host, this.#styleAt, this.#hasDirectStyle, willChangeOf(formula, phase));
    if (glare) {
      const willChange = phase === 'moving' ? 'transform,opacity' : '';
      rules += rule(`${host} i`, (levels) => glareStyle(glare.peak, levels), isDirect, willChange);
    }
    // Content that the scroll has faded out would be missing in print.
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
