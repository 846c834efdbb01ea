import { css, type PropertyValues } from '@lit/reactive-element';
import type { Bundle } from '../../formats/bundle/bundle.js';
import { MAP_FILE, MAP_NAMES, type MapName } from '../../formats/material/manifest.js';
import { BundleError, type BundleWarning } from '../../formats/problems.js';
import type { BundleInput } from '../../formats/bundle/sources.js';
import { address } from '../../loading/address.js';
import { BundleElement } from '../../loading/bundle-element.js';
import { GpuError, lostContextError } from '../../gpu/gpu-error.js';
import { PoseCanvas } from '../../gpu/pose-canvas.js';
import { buildOnGpu } from '../../gpu/textures.js';
import type { Vector3 } from '../../pose/rotation.js';
import { RADIANS_PER_DEGREE } from '../../shared/math.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { angle, boolean, list, oneOf, type Angle } from '../../shared/values.js';
import { DEFAULT_LIGHTS, type MaterialLight } from './lights.js';
import { loadSurface, readConfig } from './load-surface.js';
import { exposure, layerNumber, lightList } from './parsers.js';
import { loadStill, Still } from './still.js';
import { Surface } from './surface.js';
import { uniformsFor, type ShadingSettings } from './uniforms.js';

/**
 * A surface that catches fixed lights as it turns, drawn from texture maps; or a 3D photo, from a picture and its
 * depth map. It follows the nearest stack's pose, and outside a stack it responds by itself.
 *
 * @tag xl-material
 * @slot - The poster while there is no picture: before the first load, and if it fails.
 * @csspart canvas - The picture.
 * @fires {XlProgressEvent} xl-progress - More of the material has arrived.
 * @fires {XlLoadEvent} xl-load - The first frame is drawn. Carries `warnings`.
 * @fires {XlErrorEvent} xl-error - A load failed, or WebGL2 is missing or has failed. Carries a stable `code` and a `message`.
 */
export class XlMaterial extends BundleElement<Surface | Still> {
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
  @setting(layerNumber, 2) maxLayers!: number;

  /** Whether `depth` and `height` maps shift the picture. */
  @setting(boolean, true) parallax!: boolean;

  /** Multiplies the light. `auto` is the most at which diffuse light cannot clip. */
  @setting(exposure, 1) exposure!: number | 'auto';

  /** `none` shows `base` as it is, and in its own shape, for a 3D photo. */
  @setting(oneOf('default', 'none'), 'default') lighting!: 'default' | 'none';

  protected override readonly marker = MAP_FILE;
  readonly #view = new PoseCanvas(this, this.canvas, { paint: () => this.#paint() });
  #lights: readonly MaterialLight[] = DEFAULT_LIGHTS;
  #surface: Surface | undefined;
  /** The settings for which the surface was last loaded again, so that a refusal is not repeated in every frame. */
  #reloadedFor = '';
  #lastLoad: Promise<unknown> = Promise.resolve();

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
    this.#lastLoad = Promise.allSettled([result]);
    return result;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#view.refresh();
  }

  protected override source(): string | Map<string, string> {
    const urlOf = (map: MapName): string => (map === 'brush_intensity' ? this.brushIntensity : this[map]);
    return this.src || new Map(MAP_NAMES.filter(urlOf).map((map) => [map, urlOf(map)]));
  }

  protected override async prepare(bundle: Bundle, signal: AbortSignal): Promise<Surface | Still> {
    const options = { maxLayers: this.maxLayers, isLit: this.lighting !== 'none' };
    const config = await readConfig(bundle);
    let failure: GpuError | undefined;
    try {
      const surface = await buildOnGpu(signal, (textures) => loadSurface(bundle, config, options, textures));
      if (surface) return surface;
    } catch (error) {
      if (!(error instanceof GpuError)) throw error;
      failure = error;
    }
    // The last lit picture is a better stand-in than the base image.
    if (this.#surface) throw failure ?? lostContextError();
    const still = await loadStill(bundle, options.isLit, signal, failure);
    if (!still) throw failure ?? noWebGl();
    return still;
  }

  protected override present(content: Surface | Still | undefined): void {
    const surface = content instanceof Surface ? content : undefined;
    this.#view.reset();
    if (surface) this.#drawSurface(surface);
    if (surface?.gpu.isLost) throw lostContextError();
    this.#surface?.free();
    this.#surface = surface;
    this.#reloadedFor = '';
    if (content instanceof Still) this.#drawStill(content);
    if (!content) this.#view.resize(0, 0);
  }

  protected override discard(content: Surface | Still): void {
    content.free();
  }

  protected override failureOf(content: Surface | Still): GpuError | undefined {
    return content instanceof Still ? content.failure : undefined;
  }

  #drawStill(still: Still): void {
    this.#view.resize(...still.size);
    still.draw(this.#view.context);
    still.free();
    if (!still.failure) this.report(noWebGl());
  }

  #paint(): void {
    const surface = this.#surface;
    if (!surface) return;
    const { maxLayers, isLit } = surface.options;
    if (maxLayers !== this.maxLayers || isLit !== (this.lighting !== 'none')) this.#followSettings(surface);
    if (!surface.gpu.isLost) this.#drawSurface(surface);
    if (surface.gpu.isLost) this.recover();
  }

  #drawSurface(surface: Surface): void {
    const view = this.#view;
    view.draw(surface, uniformsFor(surface, this.#shading(), view.pose, view.aspect));
  }

  async #followSettings(surface: Surface): Promise<void> {
    const settings = `${this.maxLayers} ${this.lighting}`;
    if (settings === this.#reloadedFor) return;
    this.#reloadedFor = settings;
    // Reloading at once would abort a call of load() that is under way.
    await this.#lastLoad;
    if (surface === this.#surface) this.reload();
  }

  #shading(): ShadingSettings {
    const { parallax, exposure, lights } = this;
    // Angles may be set as text, but read back in radians.
    return { orientation: this.orientation as Vector3, tilt: this.tilt as number, parallax, exposure, lights };
  }
}

function noWebGl(): BundleError {
  return new BundleError('unsupported', 'material', 'WebGL2 is unavailable, so only the base image can be shown');
}
