import { type PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { render, type TemplateResult } from 'lit/html.js';
import { Activity } from '../../engine/activity.js';
import { type FrameJob, frameLoop } from '../../engine/frame-loop.js';
import { setting } from '../../shared/setting.js';
import { angle, type Angle, atLeast, boolean, type Length, number, oneOf } from '../../shared/values.js';
import { warn } from '../../shared/warn.js';
import { PoseLink } from '../../engine/pose-link.js';
import { Copies } from './copies.js';
import { type Direction, NAMED_SLOTS, planLayers } from './layers.js';
import { type Shape, Solid } from './solid.js';
import { styles } from './styles.js';
import { alignment, callback, layerCount, thickness } from './values.js';
import { ContentWatcher } from './watch.js';
import { VIEWING_DISTANCE_PX } from './z-matrix.js';

/** Draws layer `index` of `count`; 0 is the back one. */
export type ExtrudeBuilder = (index: number, count: number) => Node | TemplateResult;

const element = <K extends keyof HTMLElementTagNameMap>(tag: K, properties?: object): HTMLElementTagNameMap[K] =>
  Object.assign(document.createElement(tag), properties);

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

  /** How many layers, up to 201. An even count grows by one. */
  @setting(layerCount, 5) layers!: number;
  /** Total thickness. A percentage is of the element's width. */
  @setting(thickness, 16) depth!: Length;
  /** Gap between layers. Overrides `depth`. */
  @setting(thickness) spacing!: Length | undefined;
  /** Where the layers go from the mid one, which stays at z = 0. */
  @setting(oneOf('both', 'forwards', 'backwards'), 'both') direction!: Direction;
  /** Resting turn about the x axis. Positive shows the top side. */
  @setting(angle, 0) rotationX!: Angle;
  /** Resting turn about the y axis. Positive shows the left side. */
  @setting(angle, 0) rotationY!: Angle;
  /** Extra turn at full pose. */
  @setting(angle, 0) tilt!: Angle;
  /** Negates the turns. */
  @setting(boolean, false) reverse!: boolean;
  /** Strength of the perspective: 1 is a viewing distance of 1000 px, 0 is none. */
  @setting(atLeast(0, number), 1) perspective!: number;
  /** The point that it turns about: keywords such as `top left`, or two lengths. */
  @setting(alignment, 'center') alignment!: string;
  /** Makes farther layers more transparent. */
  @setting(boolean, false) fade!: boolean;
  /** Outlines the layout box in pink. */
  @setting(boolean, false) debug!: boolean;
  /** Draws each layer, in place of the slots. */
  @setting(callback) builder!: ExtrudeBuilder | undefined;

  readonly #box = element('div', { className: 'xl-box' });
  readonly #solid = new Solid();
  readonly #definitions = element('div', { inert: true });
  readonly #defaultSlot = element('slot');
  /** Each slot in use, and the layers that show copies of it. */
  readonly #copyLayers = new Map<HTMLSlotElement, HTMLElement[]>();
  readonly #activity = new Activity(this, () => this.#schedule());
  readonly #job: FrameJob = { write: () => this.refresh() };
  #copies: Copies | undefined;
  #watcher: ContentWatcher | undefined;
  #link: PoseLink | undefined;
  /** The named slots that had content when the layers were built. */
  #filled: string | undefined;
  #shape: Shape | undefined;
  #isStale = false;
  #isMoving = false;

  /** Brings the copies up to date now, after a change that the element cannot notice by itself. */
  refresh(): void {
    if (!this.#copies || !this.#watcher) return;
    const filled = NAMED_SLOTS.filter((name) => this.querySelector(`:scope>[slot=${name}]`));
    if (this.#filled !== (this.#filled = `${filled}`)) this.#build(filled);

    // WordPress ends each line of pasted HTML with a <br>.
    const nodes = this.#defaultSlot.assignedNodes().filter((node) => node.nodeType === 1 || node.textContent!.trim());
    const { classList } = this.#defaultSlot;
    classList.toggle('lone', nodes.filter(({ nodeName }) => !/^(BR|P)$/.test(nodeName)).length < 2);
    classList.toggle('late', nodes[0]?.nodeName === 'BR');

    const originals = this.#copies.update(this.#copyLayers, this.#definitions);
    this.#watcher.follow(originals);
    this.#place();
    // Transitions and animations in the content are followed frame by frame.
    this.#isStale = originals.some((each) => each.getAnimations().some(({ playState }) => playState === 'running'));
    this.#schedule();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watcher = new ContentWatcher(this, () => {
      this.#isStale = true;
      this.#schedule();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.#copies) {
      this.#copies = new Copies(this.shadowRoot!);
      this.#box.append(this.#solid.element, this.#definitions);
      this.renderRoot.append(this.#box);
    }
    // Without a tilt there is no reason to listen to the pointer or the sensors.
    if (this.tilt) {
      this.#link ??= new PoseLink(this, (_, isMoving) => {
        this.#isMoving = isMoving;
        this.#turn();
      });
    }
    this.#box.style.outline = this.debug ? '2px solid #ff4081' : '';
    if (['layers', 'direction', 'fade', 'builder'].some((name) => changed.has(name))) this.#filled = undefined;
    if (this.#filled === undefined) this.refresh();
    else this.#place();
  }

  #schedule(): void {
    frameLoop()[this.#isStale && this.#activity.visible ? 'request' : 'cancel'](this.#job);
  }

  #build(filled: string[]): void {
    const count = this.layers;
    const plans = planLayers(count, this.direction, filled);
    let built: unknown[] | undefined;
    try {
      built = this.builder && plans.map((_, index) => this.builder!(index, count));
    } catch (error) {
      warn(this, `builder threw ${error}. Showing the slots.`);
    }

    // The mid layer is never replaced, so that the original keeps its focus and scroll position.
    const { layers } = this.#solid;
    for (const [step, layer] of layers) if (step && layers.delete(step)) layer.remove();
    this.#copyLayers.clear();
    const copyLayersByName: Record<string, HTMLElement[]> = {};
    plans.forEach(({ step, role, slot: name }, index) => {
      const layer = layers.get(step) ?? element('div');
      // A filter on the layer itself would be run on every frame. On a child it is painted once.
      const face = (layer.firstChild ?? layer.appendChild(element('div'))) as HTMLElement;
      const isOwn = built || name;
      // Authors who give the sides content of their own have chosen its colour.
      const isShaded = !isOwn && index < count - 1 && !/mid/.test(`${filled}`);
      const holdsOriginal = !step || (!built && name && !copyLayersByName[name]);
      face.className = isOwn ? 'xl-own' : isShaded ? 'xl-shaded' : '';
      layer.part = `layer layer-${index} ${role}`;
      layer.style.cssText = `z-index:${index};--xl-layer:${count > 1 ? index / (count - 1) : 1};opacity:${this.fade ? (index + 1) / count : 1}`;
      layer.inert = !holdsOriginal;
      layers.set(step, layer);
      if (!layer.parentNode) this.#solid.element.append(layer);

      const copyLayers = (copyLayersByName[name] ??= []);
      if (built) render(built[index], face);
      else if (holdsOriginal) {
        const slot = name ? element('slot', { name }) : this.#defaultSlot;
        render(slot, face);
        this.#copyLayers.set(slot, copyLayers);
      } else copyLayers.push(face);
    });
  }

  #place(): void {
    let size = this.spacing ?? this.depth;
    if (typeof size === 'string') {
      // This property does nothing here, but reads back in px whatever its unit.
      this.#definitions.style.perspectiveOrigin = size;
      size = parseFloat(getComputedStyle(this.#definitions).perspectiveOrigin) || 0;
    }
    const spacingPx = this.spacing === undefined ? size / (this.layers - 1 || 1) : size;
    const { perspective, alignment: origin } = this;
    this.#box.style.perspective = perspective ? `${VIEWING_DISTANCE_PX / perspective}px` : '';
    this.#box.style.perspectiveOrigin = origin;
    this.#shape = { spacingPx, perspective, origin };
    this.#turn();
  }

  #turn(): void {
    const { x = 0, y = 0 } = this.#link?.pose ?? {};
    const turn = (resting: Angle, pose: number): number =>
      (this.reverse ? -1 : 1) * ((resting as number) + (this.tilt as number) * pose);
    if (this.#shape) this.#solid.turn(turn(this.rotationX, y), turn(this.rotationY, x), this.#shape, this.#isMoving);
  }
}
