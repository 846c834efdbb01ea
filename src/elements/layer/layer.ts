import { unsafeCSS, type PropertyValues } from '@lit/reactive-element';
import { CoverFit } from '../../draw/cover-fit.js';
import { Membership } from '../../engine/membership.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { removeClonedPose, registerPoseProperties } from '../../draw/pose-properties.js';
import type { LayerNeeds, LayerContext } from '../../engine/stack-registry.js';
import { PHASES, type Phase } from '../../pose/declarations.js';
import { drive } from '../../pose/drive.js';
import { channelsOf, makeFormula, STILL_LAYER, type Term } from '../../pose/formula.js';
import { keyOf } from '../../pose/mixing.js';
import { evaluatorOf } from '../../pose/transform.js';
import { setCustomState } from '../../shared/custom-states.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { overrideDefaults, parseAttribute, readSettings } from '../../shared/setting.js';
import { warn } from '../../shared/warn.js';
import { FadeGuard } from './fade-guard.js';
import { LayerRenderer } from './renderer.js';
import { LayerAttributes } from './settings.js';
import { CLICK_THROUGH, COVER, GLARE, OVERLAP, SHADOW, strayBreakRules, styles } from './styles.js';

const NO_STACK: LayerContext = { defaults: {}, travel: [1, 1], isNested: true };

/**
 * Compiles its attributes into a transform formula, which reads the custom properties that its stack writes.
 *
 * @slot - The layer's content.
 * @csspart glare - The box that holds the highlight.
 * @cssprop --xl-x - The layer's pose, from −1 at the left to 1 at the right. Read-only, and not inherited.
 * @cssprop --xl-y - The layer's pose, from −1 at the top to 1 at the bottom. Read-only, and not inherited.
 * @cssprop [--xl-glare-color=#fff] - The colour of the highlight.
 * @cssprop [--xl-shadow-color=#0006] - The colour of the shadow.
 */
export abstract class Layer extends LayerAttributes {
  static override styles = unsafeCSS(styles);

  readonly #isPLayer: boolean;
  readonly #sheet = new LiveSheet();
  readonly #membership = new Membership(
    this,
    {
      element: this,
      draw: (frame) => this.#draw(frame),
      place: (context) => this.#place(context),
      letClicksThrough: () => this.#letClicksThrough(),
    },
    () => this.#leave(),
  );
  #context = NO_STACK;
  #driven: Term[] = [];
  #formula = makeFormula({}, NO_STACK.travel);
  #frame: PoseFrame | undefined;
  #phase: Phase = 'rest';
  /** From its first move on, the sheet holds the rules for every phase, and a custom state chooses among them. */
  #hasPhaseStates = false;
  #opacityAt: ReturnType<typeof evaluatorOf>;
  #fadeGuard: FadeGuard | undefined;
  #breakRules = '';
  #passesClicks: boolean | undefined;
  #enlargement = 1;
  #renderer: LayerRenderer | undefined;
  #cover: CoverFit | undefined;
  #highlight: HTMLElement | undefined;

  protected constructor(isPLayer: boolean) {
    super();
    this.#isPLayer = isPLayer;
  }

  override connectedCallback(): void {
    registerPoseProperties(this);
    removeClonedPose(this);
    super.connectedCallback();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const slot = document.createElement('slot');
    root.append(slot);
    slot.onslotchange = () => {
      if (strayBreakRules(this) !== this.#breakRules) this.requestUpdate();
    };
    return root;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    if (changes.has('drive')) this.#driven = parseAttribute(this, 'drive', this.drive, drive) ?? [];
    this.#breakRules = strayBreakRules(this);
    this.#syncGlare();
    this.#compile();
    // The stack may have to start or stop listening to something.
    this.#membership.stack?.refresh();
  }

  #place(context: LayerContext): LayerNeeds {
    if (JSON.stringify(context) !== JSON.stringify(this.#context)) {
      this.#context = context;
      this.#compile();
    }
    return { channels: channelsOf(this.#formula), covers: this.cover };
  }

  #leave(): void {
    this.#context = NO_STACK;
    this.#frame = undefined;
    this.#passesClicks = undefined;
    this.#setPhase('rest');
    this.#fadeGuard?.stop();
    this.#renderer?.clear();
    this.#cover?.stop();
    this.requestUpdate();
  }

  #compile(): void {
    const { defaults, travel, intensity = 1, isNested, has3dContent } = this.#context;
    overrideDefaults<Layer>(this, defaults);
    const formula = { ...makeFormula(readSettings(this, STILL_LAYER), travel, this.#driven), has3dContent };
    this.#formula = formula;
    this.#opacityAt = evaluatorOf(formula, 'opacity');
    if (this.#opacityAt) this.#fadeGuard ??= new FadeGuard(this);
    else this.#fadeGuard?.stop();
    if (has3dContent && this.shadow && getComputedStyle(this).transformStyle === 'preserve-3d') {
      warn(this, 'shadow is a filter, and a filter turns preserve-3d off. Flip an element inside the layer instead.');
    }

    const stack = this.#membership.stack?.element;
    this.#cover?.stop();
    this.#cover = undefined;
    if (this.cover && stack)
      this.#cover = new CoverFit({ layer: this, stack, formula, intensity, isNested, onScale: this.#enlarge });
    else this.#enlargement = 1;
    this.#redraw();
  }

  readonly #enlarge = (scale: number): void => {
    if (scale === this.#enlargement) return;
    this.#enlargement = scale;
    this.#redraw();
  };

  #redraw(): void {
    const { glare, shadow } = this;
    this.#renderer?.clear();
    this.#renderer = new LayerRenderer({
      layer: this,
      formula: this.#formula,
      enlargement: this.#enlargement,
      isPLayer: this.#isPLayer,
      isDirect: !!this.#context.isDirect,
      glare: glare && this.#highlight ? { peak: glare, element: this.#highlight } : undefined,
      shadow,
    });
    if (this.#frame) this.#draw(this.#frame);
    this.#restyle();
  }

  #draw(frame: PoseFrame): void {
    this.#frame = frame;
    this.#renderer?.draw(frame);
    this.#guardFade(frame);
    if (this.#phase === 'rest' && frame.phase !== 'rest') this.#cover?.refresh();
    this.#setPhase(frame.phase);
  }

  #guardFade(frame: PoseFrame): void {
    const opacity = this.#opacityAt?.((channel) => frame.mix[keyOf(channel, this.#isPLayer)]);
    const { stack } = this.#membership;
    if (opacity !== undefined && stack) this.#fadeGuard?.draw(frame, Number(opacity), stack.element);
  }

  #setPhase(phase: Phase): void {
    if (phase === this.#phase) return;
    const hadPhaseStates = this.#hasPhaseStates;
    setCustomState(this, `_${this.#phase}`, false);
    this.#hasPhaseStates = setCustomState(this, `_${phase}`, true);
    this.#phase = phase;
    if (!hadPhaseStates) this.#restyle();
  }

  #restyle(): void {
    const rules = [
      this.#breakRules,
      !this.#context.isNested && OVERLAP,
      this.cover && COVER,
      this.#passesClicks && CLICK_THROUGH,
      this.glare && GLARE,
      ...(this.#hasPhaseStates
        ? PHASES.map((phase) => this.#renderer?.rules(phase, `:host(:state(_${phase}))`))
        : [this.#renderer?.rules(this.#phase)]),
      this.shadow && SHADOW,
    ];
    this.#sheet.write(this.renderRoot as ShadowRoot, rules.filter(Boolean).join(''));
  }

  #syncGlare(): void {
    if (!this.glare) {
      this.#highlight?.parentElement?.remove();
      this.#highlight = undefined;
    } else if (!this.#highlight) {
      const box = this.renderRoot.appendChild(document.createElement('div'));
      box.part.add('glare');
      this.#highlight = box.appendChild(document.createElement('i'));
    }
  }

  /** A layer that paints a box of its own keeps its clicks, and `pointer-events: none` is left as it is. */
  #letClicksThrough(): void {
    if (this.#passesClicks !== undefined) return;
    this.#fadeGuard?.lift();
    const { backgroundColor, backgroundImage, pointerEvents } = getComputedStyle(this);
    this.#passesClicks =
      pointerEvents !== 'none' && backgroundImage === 'none' && backgroundColor === 'rgba(0, 0, 0, 0)';
    // Deferred, so that checking many layers does not force a style recalculation for each.
    queueMicrotask(() => this.#restyle());
  }
}

/**
 * A layer that follows tilt, and the pointer too unless its stack sets `shares-pointer="false"`.
 *
 * @tag x-layer
 */
export class XLayer extends Layer {
  constructor() {
    super(false);
  }
}

/**
 * A layer that follows the pointer, and tilt too if its stack sets `shares-sensors`.
 *
 * @tag p-layer
 */
export class PLayer extends Layer {
  constructor() {
    super(true);
  }
}
