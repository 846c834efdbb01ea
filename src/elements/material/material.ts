import { css, type PropertyValues } from '@lit/reactive-element';
import type { Bundle } from '../../formats/bundle.js';
import { MAP_FILE, MAP_NAMES } from '../../formats/material-manifest.js';
import { BundleError, type BundleWarning } from '../../formats/problems.js';
import type { BundleInput } from '../../formats/sources.js';
import { Activity } from '../../engine/activity.js';
import { listen, stopAll, type Stop } from '../../shared/listen.js';
import { clamp, RADIANS_PER_DEGREE } from '../../shared/math.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { angle, atLeast, boolean, list, number, oneOf, tidy, where, type Angle } from '../../shared/values.js';
import { address, BundleElement } from '../../loading/bundle-element.js';
import { PoseLink } from '../../engine/pose-link.js';
import { DEFAULT_LIGHTS, lightList, type MaterialLight } from './lights.js';
import { scaleInMotion } from './resolution.js';
import { Surface } from './surface.js';
import { vectorsFor } from './uniforms.js';

/** Nearly every device can draw this much, and it fills a 4K screen. */
const LONGEST_SIDE_PX = 4096;

/**
 * A surface that catches fixed lights as it turns, drawn from texture maps; or a 3D photo, from a picture and its
 * depth map. It follows the nearest stack's pose, and outside a stack it responds by itself.
 *
 * @tag xl-material
 * @slot - The poster while there is no picture: before the first load, and if it fails.
 * @csspart canvas - The picture.
 * @fires {XlProgressEvent} xl-progress - More of the material has arrived.
 * @fires {XlLoadEvent} xl-load - The first frame is drawn. Carries `warnings`.
 * @fires {XlErrorEvent} xl-error - A load failed, or there is no WebGL2. Carries a stable `code` and a `message`.
 */
export class XlMaterial extends BundleElement<Surface> {
  static override properties = { lights: { attribute: false, noAccessor: true } };

  static override styles = [
    BundleElement.styles,
    css`
      :host {
        width: 100%;
        aspect-ratio: 1;
      }
    `,
  ];

  /** The URL of the colour map, or of the photo. Like the other maps' attributes, it counts only without `src`. */
  @setting(address, '') base!: string;

  /** The URL of the map of the highlights' colour. */
  @setting(address, '') reflections!: string;

  /** The URL of the normal map. */
  @setting(address, '') normal!: string;

  /** The URL of the map of how tight the highlights are. */
  @setting(address, '') shininess!: string;

  /** The URL of the map of the direction of brushing. */
  @setting(address, '') brush!: string;

  /** The URL of the map of the strength of brushing. */
  @setting(address, '') brushIntensity!: string;

  /** The URL of a map in which white is farthest. */
  @setting(address, '') depth!: string;

  /** The URL of a map in which white is nearest. It is not the element's size. */
  @setting(address, '') height!: string;

  /** The resting attitude among the lights: alpha, beta and gamma, about z, then x, then y. */
  @setting(list(3, angle), [0, 0, 0]) orientation!: string | readonly Angle[];

  /** The turn at full pose. */
  @setting(angle, 30 * RADIANS_PER_DEGREE) tilt!: Angle;

  /** The highest extra layer to load, from 0 to 4. */
  @setting(where(number, '0, 1, 2, 3 or 4', (value) => /^[0-4]$/.test(String(value))), 2)
  maxLayers!: number;

  /** Whether `depth` and `height` maps shift the picture. */
  @setting(boolean, true) parallax!: boolean;

  /** Multiplies the light. `auto` is the most at which diffuse light cannot clip. */
  @setting((raw, complain) => (/^auto$/i.test(tidy(raw)) ? 'auto' : atLeast(0, number)(raw, complain)), 1)
  exposure!: number | 'auto';

  /** `none` shows `base` as it is, and in its own shape, for a 3D photo. */
  @setting(oneOf('default', 'none'), 'default') lighting!: 'default' | 'none';

  protected override readonly marker = MAP_FILE;
  readonly #activity = new Activity(this, () => this.#drawIfVisible());
  readonly #link = new PoseLink(this, (_, isMoving) => {
    this.#isMoving = isMoving;
    this.#drawIfVisible();
  });
  #stop: Stop | undefined;
  #lights: readonly MaterialLight[] = DEFAULT_LIGHTS;
  #surface: Surface | undefined;
  #widthPx = 0;
  #heightPx = 0;
  #isMoving = false;
  /** All that the picture on the canvas depends on, as text. */
  #drawn = '';
  /** Why the surface was last loaded again, so that a failure is not retried in every frame. */
  #renewedFor = '';
  #loading: Promise<unknown> = Promise.resolve();

  /** Up to eight directional lights, fixed in the world. Null restores the default six. */
  get lights(): readonly MaterialLight[] {
    return this.#lights;
  }

  set lights(lights: readonly MaterialLight[] | null | undefined) {
    this.#lights = parseAttribute(this, 'lights', lights, lightList) ?? DEFAULT_LIGHTS;
    this.requestUpdate();
  }

  /**
   * Loads a zip (`Blob`, `File` or `ArrayBuffer`) or a list of files. Resolves, with any warnings, once the first frame
   * is drawn. Rejects with a `BundleError`, whose code is `aborted` if a newer load took over.
   */
  override load(input: BundleInput): Promise<readonly BundleWarning[]> {
    const result = super.load(input);
    this.#loading = result.then(Boolean, Boolean);
    return result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const measure = (): void => {
      this.#measure();
      this.#drawIfVisible();
    };
    const observer = new ResizeObserver(measure);
    observer.observe(this);
    this.#stop = stopAll(
      () => observer.disconnect(),
      // A zoom can change the pixel ratio and nothing else.
      listen(window, 'resize', () => this.#drawIfVisible()),
      // A crash of the graphics process wipes this canvas too.
      listen(this.canvas, 'contextrestored', () => {
        this.#drawn = '';
        this.#drawIfVisible();
      }),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#drawIfVisible();
  }

  protected override source(): string | Map<string, string> {
    const urls = MAP_NAMES.map((map) => [map, map === 'brush_intensity' ? this.brushIntensity : this[map]] as const);
    return this.src || new Map(urls.filter(([, url]) => url));
  }

  protected override async prepare(bundle: Bundle, signal: AbortSignal): Promise<Surface> {
    const surface = new Surface(this.maxLayers, this.lighting === 'none', signal);
    signal.onabort = () => surface === this.#surface || surface.free();
    await surface.load(bundle);
    if (!surface.gpu && !surface.base) throw noWebGl();
    return surface;
  }

  protected override present(surface: Surface | undefined): void {
    this.#surface?.free();
    this.#surface = surface;
    this.#drawn = '';
    // A material that loses the context each time it loads must not load for ever.
    if (!surface?.gpu?.gl.isContextLost()) this.#renewedFor = '';
    this.#measure();
    const { canvas } = this;
    const base = surface?.base;
    if (surface?.gpu) return this.#draw();
    canvas.height = base?.height ?? 0;
    canvas.width = canvas.height * (surface?.aspect ?? 0);
    if (base) {
      canvas.getContext('2d')!.drawImage(base, 0, 0, canvas.width, canvas.height);
      this.report(noWebGl());
    }
  }

  #measure(): void {
    this.#widthPx = this.clientWidth || 1;
    this.#heightPx = this.clientHeight || 1;
  }

  #drawIfVisible(): void {
    if (this.#activity.visible) this.#draw();
  }

  #draw(): void {
    const surface = this.#surface;
    if (!surface?.gpu) return;
    const { canvas } = this;
    const isPhoto = this.lighting === 'none';
    const isLost = surface.gpu.gl.isContextLost();
    if (isLost || surface.maxLayers !== this.maxLayers || surface.isPhoto !== isPhoto) {
      const reason = [isLost, this.maxLayers, isPhoto].join();
      // Reloading at once would abort a call of load() that is under way.
      if (reason !== this.#renewedFor) this.#loading.then(() => surface === this.#surface && this.reload());
      this.#renewedFor = reason;
      if (isLost) return;
    }

    const sides = [this.#widthPx, this.#heightPx];
    const scale =
      clamp(devicePixelRatio, 0, LONGEST_SIDE_PX / Math.max(...sides)) * (this.#isMoving ? scaleInMotion() : 1);
    const [width, height] = sides.map((side) => Math.ceil(side * scale)) as [number, number];
    const vectors = vectorsFor(surface, this, this.#link.pose, this.#widthPx / this.#heightPx);
    if (this.#drawn === (this.#drawn = [width, height, vectors].join())) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    surface.gpu.draw(canvas.getContext('2d')!, surface.layers, vectors);
  }
}

function noWebGl(): BundleError {
  return new BundleError('unsupported', 'material', 'WebGL2 is unavailable, so only the base image can be shown');
}
