import { type PropertyValues, ReactiveElement } from '@lit/reactive-element';
import type { TemplateResult } from 'lit/html.js';
import { Activity } from '../../engine/activity.js';
import { type FrameJob, type FrameLoop, frameLoop } from '../../engine/frame-loop.js';
import { PoseLink } from '../../engine/pose-link.js';
import { setting } from '../../shared/setting.js';
import { angle, type Angle, atLeast, boolean, type Length, number, oneOf } from '../../shared/values.js';
import { windowOf } from '../../shared/tree.js';
import { warn } from '../../shared/warn.js';
import { ContentWatcher } from './content-watcher.js';
import { Copies } from './copies.js';
import { ContainmentBox } from './containment-box.js';
import { LayerElements } from './layer-elements.js';
import { type Direction, NAMED_SLOTS, type NamedSlot, planLayers } from './layers.js';
import { type Shape, Solid } from './solid.js';
import { markStrayBreaks } from './stray-breaks.js';
import { styles } from './styles.js';
import { alignment, callback, layerCount, thickness } from './values.js';
import { VIEWING_DISTANCE_PX } from './z-matrix.js';

/** Draws layer `index` of `count`; 0 is the back one. */
export type ExtrudeBuilder = (index: number, count: number) => Node | TemplateResult;

/** The settings that decide which layers there are, and what they hold. */
const LAYER_SETTINGS = ['layers', 'direction', 'fade', 'builder'] as const;
const DEBUG_OUTLINE = '2px solid #ff4081';

function div(properties: Partial<HTMLDivElement>): HTMLDivElement {
  return Object.assign(document.createElement('div'), properties);
}

function isAnimating(element: Element): boolean {
  return element.getAnimations().some(({ playState }) => playState === 'running');
}

/**
 * Makes any content look solid, by stacking copies of it.
 *
 * @tag xl-extrude
 * @slot - The mid layer, and the content of every layer that has none of its own.
 * @slot top - The front layer. Falls back to `mid-to-top`.
 * @slot mid-to-top - The layers between the mid and the front one.
 * @slot mid-to-bottom - The layers between the mid and the back one.
 * @slot bottom - The back layer. Falls back to `mid-to-bottom`.
 * @csspart layer - Every layer. Each is also `layer-0`, `layer-1`… from the back.
 * @csspart top - The front layer, unless that is the mid one.
 * @csspart mid-to-top - The layers between the mid and the front one.
 * @csspart mid - The layer at z = 0, which holds the original.
 * @csspart mid-to-bottom - The layers between the mid and the back one.
 * @csspart bottom - The back layer, unless that is the mid one.
 * @cssprop --xl-layer - To read, on each layer: 0 at the back to 1 at the front.
 * @cssprop [--xl-shade=1] - How strongly the sides are shaded, from 0 to 1.
 */
export class XlExtrude extends ReactiveElement {
  static override styles = styles;

  /** The number of layers, up to 201. An even number is raised by one. */
  @setting(layerCount, 5) layers!: number;
  /** The total thickness. A percentage is of the element's width. */
  @setting(thickness, 16) depth!: Length;
  /** The gap between layers. It overrides `depth`. */
  @setting(thickness) spacing!: Length | undefined;
  /** The direction in which the layers extend from the original content, which stays at z = 0. */
  @setting(oneOf('both', 'forwards', 'backwards'), 'both') direction!: Direction;
  /** The rotation about the x axis at rest. A positive angle shows the top side. */
  @setting(angle, 0) rotationX!: Angle;
  /** The rotation about the y axis at rest. A positive angle shows the left side. */
  @setting(angle, 0) rotationY!: Angle;
  /** The extra rotation when the pose, from the pointer or device tilt, reaches 1. */
  @setting(angle, 0) tilt!: Angle;
  /** Reverses the direction of every rotation. */
  @setting(boolean, false) reverse!: boolean;
  /** The strength of the perspective: 1 is a viewing distance of 1000 px, 0 is none. */
  @setting(atLeast(0, number), 1) perspective!: number;
  /** The centre of rotation: keywords such as `top left`, or two lengths. */
  @setting(alignment, 'center') alignment!: string;
  /** Makes farther layers more transparent. */
  @setting(boolean, false) fade!: boolean;
  /** Outlines the layout box in pink. */
  @setting(boolean, false) debug!: boolean;
  /** A function that draws each layer, in place of the slots. */
  @setting(callback) builder!: ExtrudeBuilder | undefined;

  readonly #box = div({ className: 'xl-box' });
  readonly #containment = new ContainmentBox(this.#box);
  readonly #body = div({ className: 'xl-solid' });
  readonly #definitions = div({ className: 'xl-definitions', inert: true });
  readonly #layerElements = new LayerElements(this.#body);
  readonly #solid = new Solid(this.#body, this.#layerElements.byStep);
  readonly #activity = new Activity(this, () => this.#scheduleRefresh());
  readonly #refreshJob: FrameJob = { write: () => this.refresh() };
  /** That of the window where it was last connected. */
  #loop: FrameLoop | undefined;
  #copies: Copies | undefined;
  #watcher: ContentWatcher | undefined;
  #link: PoseLink | undefined;
  /** The named slots that had content when the layers were built. Undefined while they have to be built again. */
  #builtForSlots: NamedSlot[] | undefined;
  #shape: Shape | undefined;
  #isStale = false;
  #isMoving = false;

  /** Brings the copies up to date now, after a change that the element cannot notice by itself. */
  refresh(): void {
    if (!this.#copies || !this.#watcher) return;
    const filledSlots = NAMED_SLOTS.filter((name) => this.querySelector(`:scope > [slot=${name}]`));
    if (filledSlots.join() !== this.#builtForSlots?.join()) this.#buildLayers(filledSlots);
    markStrayBreaks(this.#layerElements.defaultSlot);

    const originals = this.#copies.update(this.#layerElements.facesBySlot, this.#definitions);
    this.#watcher.follow(originals);
    this.#reshape();
    // Transitions and animations in the content are followed frame by frame.
    this.#isStale = originals.some(isAnimating);
    this.#scheduleRefresh();
  }

  override connectedCallback(): void {
    this.#loop = frameLoop(windowOf(this));
    super.connectedCallback();
    this.#watcher = new ContentWatcher(this, () => {
      this.#isStale = true;
      this.#scheduleRefresh();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  protected override firstUpdated(): void {
    this.#copies = new Copies(this.shadowRoot!);
    this.#box.append(this.#body, this.#definitions);
    this.renderRoot.append(this.#containment.element);
  }

  protected override updated(changed: PropertyValues<this>): void {
    // Without a tilt there is no reason to listen to the pointer or the sensors.
    if (this.tilt) {
      this.#link ??= new PoseLink(this, (_, isMoving) => {
        this.#isMoving = isMoving;
        this.#turn();
      });
    }
    this.#box.style.outline = this.debug ? DEBUG_OUTLINE : '';
    if (LAYER_SETTINGS.some((name) => changed.has(name))) this.#builtForSlots = undefined;
    if (this.#builtForSlots) this.#reshape();
    else this.refresh();
  }

  #scheduleRefresh(): void {
    if (this.#isStale && this.#activity.visible) this.#loop?.request(this.#refreshJob);
    else this.#loop?.cancel(this.#refreshJob);
  }

  #buildLayers(filledSlots: NamedSlot[]): void {
    this.#builtForSlots = filledSlots;
    const hasOwnSides = filledSlots.includes('mid-to-top') || filledSlots.includes('mid-to-bottom');
    this.#layerElements.build(planLayers(this.layers, this.direction, filledSlots), {
      fade: this.fade,
      built: this.#runBuilder(),
      shadesSides: !hasOwnSides,
    });
  }

  #runBuilder(): unknown[] | undefined {
    if (!this.builder) return undefined;
    const count = this.layers;
    try {
      return Array.from({ length: count }, (_, index) => this.builder?.(index, count));
    } catch (error) {
      warn(this, `builder threw ${error}. Showing the slots.`);
      return undefined;
    }
  }

  #reshape(): void {
    const { spacing, depth, perspective, alignment: origin } = this;
    const gapCount = Math.max(this.layers - 1, 1);
    const spacingPx = spacing === undefined ? this.#inPx(depth) / gapCount : this.#inPx(spacing);
    this.#box.style.perspective = perspective > 0 ? `${VIEWING_DISTANCE_PX / perspective}px` : '';
    this.#box.style.perspectiveOrigin = origin;
    if (this.tilt) this.#containment.contain();
    else this.#containment.release();
    this.#shape = { spacingPx, perspective, origin };
    this.#turn();
  }

  #inPx(length: Length): number {
    if (typeof length === 'number') return length;
    // This property does nothing here, but reads back in px whatever its unit.
    this.#definitions.style.perspectiveOrigin = length;
    return parseFloat(getComputedStyle(this.#definitions).perspectiveOrigin) || 0;
  }

  #turn(): void {
    if (!this.#shape) return;
    const { x = 0, y = 0 } = this.#link?.pose ?? {};
    const sign = this.reverse ? -1 : 1;
    // Angles may be set as text, but always read back as radians.
    const tilt = Number(this.tilt);
    const xTurn = sign * (Number(this.rotationX) + tilt * y);
    const yTurn = sign * (Number(this.rotationY) + tilt * x);
    this.#solid.turn(xTurn, yTurn, this.#shape, this.#isMoving);
  }
}
