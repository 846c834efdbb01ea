import type { PropertyValues } from '@lit/reactive-element';
import { Membership } from '../../engine/membership.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { bindingsFor, PoseProperties, registerPoseProperties } from '../../engine/pose-properties.js';
import type { LayerNeeds, Placement } from '../../engine/stack-registry.js';
import { drive } from '../../pose/drive.js';
import { channelsOf, compile, makeFormula, STILL_LAYER, type Phase, type Term } from '../../pose/formula.js';
import type { Stop } from '../../shared/listen.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { overrideDefaults, parseAttribute, readSettings } from '../../shared/setting.js';
import { fitCover } from './cover-fit.js';
import { LayerAttributes } from './settings.js';
import { CLICK_THROUGH, COVER, glareRules, OVERLAP, shadowRules, strayBreakRules, styles } from './styles.js';

const BARE_GLARE = 0.4;
const BARE_SHADOW_PX = 20;
const ALONE: Placement = { defaults: {}, travel: [1, 1], isNested: true };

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
  static override styles = styles;

  readonly #isPLayer: boolean;
  readonly #sheet = new LiveSheet();
  readonly #properties = new PoseProperties(this);
  readonly #membership = new Membership(
    this,
    {
      element: this,
      draw: (frame) => this.#draw(frame),
      place: (placement) => this.#place(placement),
      letClicksThrough: () => this.#letClicksThrough(),
    },
    () => this.#leave(),
  );
  #placement = ALONE;
  #driven: Term[] = [];
  #formula = makeFormula({}, ALONE.travel);
  #frame: PoseFrame | undefined;
  #phase: Phase = 'rest';
  #breakRules = '';
  #passesClicks: boolean | undefined;
  #enlargement = 1;
  #stopCover: Stop | undefined;
  #glareBox: HTMLElement | undefined;

  protected constructor(isPLayer: boolean) {
    super();
    this.#isPLayer = isPLayer;
  }

  override connectedCallback(): void {
    registerPoseProperties(this);
    super.connectedCallback();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const slot = document.createElement('slot');
    root.append(slot);
    slot.onslotchange = () => {
      if (this.cover || strayBreakRules(this) !== this.#breakRules) this.requestUpdate();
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

  #place(placement: Placement): LayerNeeds {
    if (JSON.stringify(placement) !== JSON.stringify(this.#placement)) {
      this.#placement = placement;
      this.#compile();
    }
    return { channels: channelsOf(this.#formula), covers: this.cover };
  }

  #leave(): void {
    this.#placement = ALONE;
    this.#frame = undefined;
    this.#passesClicks = undefined;
    this.#phase = 'rest';
    this.#properties.clear();
    this.#stopCover?.();
    this.requestUpdate();
  }

  #compile(): void {
    const { defaults, travel } = this.#placement;
    overrideDefaults<Layer>(this, defaults);
    const formula = makeFormula(readSettings(this, STILL_LAYER), travel, this.#driven);
    this.#formula = formula;
    this.#properties.bind(bindingsFor(channelsOf(formula), this.#isPLayer));
    if (this.#frame) this.#properties.draw(this.#frame);

    const stack = this.#membership.stack?.element;
    this.#stopCover?.();
    if (this.cover && stack) {
      this.#stopCover = fitCover(this, stack, formula, (scale) => {
        this.#enlargement = scale;
        this.#restyle();
      });
    } else {
      this.#enlargement = 1;
    }
    this.#restyle();
  }

  #draw(frame: PoseFrame): void {
    this.#frame = frame;
    this.#properties.draw(frame);
    if (frame.phase === this.#phase) return;
    this.#phase = frame.phase;
    this.#restyle();
  }

  #restyle(): void {
    const { glare, shadow } = this;
    const rules = [
      `:host{${compile(this.#formula, this.#phase, this.#enlargement)}}`,
      this.#breakRules,
      !this.#placement.isNested && OVERLAP,
      this.cover && COVER,
      this.#passesClicks && CLICK_THROUGH,
      glare && glareRules(glare === true ? BARE_GLARE : glare, this.#phase === 'moving'),
      shadow && shadowRules(shadow === true ? BARE_SHADOW_PX : shadow),
    ];
    this.#sheet.write(this.renderRoot as ShadowRoot, rules.filter(Boolean).join(''));
  }

  #syncGlare(): void {
    if (!this.glare) {
      this.#glareBox?.remove();
      this.#glareBox = undefined;
    } else if (!this.#glareBox) {
      this.#glareBox = this.renderRoot.appendChild(document.createElement('div'));
      this.#glareBox.part.add('glare');
      this.#glareBox.append(document.createElement('i'));
    }
  }

  /** A layer that paints a box of its own keeps its clicks, and one that the author made deaf stays so. */
  #letClicksThrough(): void {
    if (this.#passesClicks !== undefined) return;
    const { backgroundColor, backgroundImage, pointerEvents } = getComputedStyle(this);
    this.#passesClicks =
      pointerEvents !== 'none' && backgroundImage === 'none' && backgroundColor === 'rgba(0, 0, 0, 0)';
    this.#restyle();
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
