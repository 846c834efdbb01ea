import { css, type PropertyValues } from '@lit/reactive-element';
import type { Bundle } from '../../formats/bundle/bundle.js';
import type { Size } from '../../formats/image/image-size.js';
import { MAP_FILE, MAP_NAMES, type MapName } from '../../formats/material/manifest.js';
import { BundleError, type BundleWarning } from '../../formats/problems.js';
import type { BundleInput } from '../../formats/bundle/sources.js';
import { urlAttribute } from '../../loading/url-attribute.js';
import { BundleElement } from '../../loading/bundle-element.js';
import { GpuError, lostContextError } from '../../gpu/gpu-error.js';
import { PoseCanvas } from '../../gpu/pose-canvas.js';
import { buildOnGpu } from '../../gpu/build-on-gpu.js';
import { TextureResidency } from '../../gpu/texture-residency.js';
import type { Vector3 } from '../../pose/rotation.js';
import { RADIANS_PER_DEGREE } from '../../shared/math.js';
import { parseAttribute, setting } from '../../shared/setting.js';
import { angle, boolean, list, oneOf, type Angle } from '../../shared/values.js';
import { DEFAULT_LIGHTS, type MaterialLight } from './lights.js';
import { loadSurface } from './load-surface.js';
import { exposure, layerNumber, lightList } from './parsers.js';
import { loadFallbackImage, FallbackImage } from './fallback-image.js';
import { readMaterial, type MaterialFiles } from './read-material.js';
import { Surface, type SurfaceOptions } from './surface.js';
import { visibleShareOf, uniformsFor, type ShadingSettings } from './uniforms.js';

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
export class XlMaterial extends BundleElement<Surface | FallbackImage> {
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

  /** The URL of the base colour map. Like the other map attributes, it is ignored while `src` is set. */
  @setting(urlAttribute, '') base!: string;

  /** The URL of the specular map, which gives the colour of highlights. */
  @setting(urlAttribute, '') reflections!: string;

  /** The URL of the normal map. */
  @setting(urlAttribute, '') normal!: string;

  /** The URL of the shininess map, in which brighter values give smaller, sharper highlights. */
  @setting(urlAttribute, '') shininess!: string;

  /** The URL of the anisotropy map, which gives the direction of a brushed finish. */
  @setting(urlAttribute, '') brush!: string;

  /** The URL of the map that gives the strength of a brushed finish. */
  @setting(urlAttribute, '') brushIntensity!: string;

  /** The URL of a depth map, in which white is farthest. */
  @setting(urlAttribute, '') depth!: string;

  /** The URL of a height map, in which white is nearest. It is not the element's size. */
  @setting(urlAttribute, '') height!: string;

  /** The surface's rotation at rest relative to the lights, as three angles: about z, then x, then y. */
  @setting(list(3, angle), [0, 0, 0]) orientation!: string | readonly Angle[];

  /** The angle by which the surface rotates at full pose. */
  @setting(angle, 30 * RADIANS_PER_DEGREE) tilt!: Angle;

  /** The highest extra layer to load, from 0 to 4. */
  @setting(layerNumber, 2) maxLayers!: number;

  /** Whether `depth` and `height` maps shift the picture. */
  @setting(boolean, true) parallax!: boolean;

  /** A multiplier for the brightness of the lights. `auto` picks the highest at which diffuse light cannot clip. */
  @setting(exposure, 1) exposure!: number | 'auto';

  /** Set to `none` to show `base` unlit and in its own aspect ratio. */
  @setting(oneOf('default', 'none'), 'default') lighting!: 'default' | 'none';

  protected override readonly marker = MAP_FILE;
  readonly #view = new PoseCanvas(this, this.canvas, { paint: () => this.#paint() });
  #lights: readonly MaterialLight[] = DEFAULT_LIGHTS;
  readonly #surface = new TextureResidency<Surface>(this, {
    areaOf: ({ maps, options }) => this.#areaOf(maps.files, options),
    rebuild: ({ maps, options }, signal) => this.#build(maps.files, options, signal),
    onChange: () => this.#drawRebuilt(),
    onRebuildFailed: () => this.recover(),
  });
  /** The settings for which the surface was last loaded again, so that a failed load is not repeated in every frame. */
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

  protected override async prepare(bundle: Bundle, signal: AbortSignal): Promise<Surface | FallbackImage> {
    const options = { maxLayers: this.maxLayers, isLit: this.lighting !== 'none' };
    const files = await readMaterial(bundle, options.maxLayers);
    let failure: GpuError | undefined;
    try {
      const surface = await this.#build(files, options, signal);
      if (surface) return surface;
    } catch (error) {
      if (!(error instanceof GpuError)) throw error;
      failure = error;
    }
    // The last lit picture is a better fallback than the base image.
    if (this.#surface.content) throw failure ?? lostContextError();
    const fallback = await loadFallbackImage(files, options.isLit, signal, failure);
    if (!fallback) throw failure ?? noWebGl();
    return fallback;
  }

  protected override present(content: Surface | FallbackImage | undefined): void {
    const surface = content instanceof Surface ? content : undefined;
    this.#view.reset();
    if (surface) this.#drawSurface(surface);
    if (surface?.gpu.isLost) throw lostContextError();
    this.#surface.set(surface);
    this.#reloadedFor = '';
    if (content instanceof FallbackImage) this.#drawFallback(content);
    if (!content) this.#view.resize(0, 0);
  }

  protected override discard(content: Surface | FallbackImage): void {
    content.free();
  }

  protected override failureOf(content: Surface | FallbackImage): GpuError | undefined {
    return content instanceof FallbackImage ? content.failure : undefined;
  }

  #build(files: MaterialFiles, options: SurfaceOptions, signal: AbortSignal): Promise<Surface | undefined> {
    return buildOnGpu(signal, (textures) => {
      this.#view.measure();
      return loadSurface(files, options, this.#areaOf(files, options), textures);
    });
  }

  /** The area over which the maps stretch, in device pixels. */
  #areaOf(files: MaterialFiles, { isLit }: SurfaceOptions): Size {
    const { size } = this.#view;
    const [width, height] = isLit ? [Math.max(...size), Math.max(...size)] : size;
    const frame = Math.abs(visibleShareOf(files, this.parallax));
    return [width / frame, height / frame];
  }

  /** While the textures are freed, the canvas keeps the last picture. */
  #drawRebuilt(): void {
    this.#view.reset();
    this.#view.refresh();
  }

  #drawFallback(fallback: FallbackImage): void {
    this.#view.resize(...fallback.size);
    fallback.draw(this.#view.context);
    fallback.free();
    if (!fallback.failure) this.report(noWebGl());
  }

  #paint(): void {
    this.#surface.check();
    const surface = this.#surface.resident;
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
    if (surface.options === this.#surface.content?.options) this.reload();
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
