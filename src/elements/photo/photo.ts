import type { PropertyValues } from '@lit/reactive-element';
import type { BundleFiles } from '../../formats/bundle/files.js';
import { looseFiles } from '../../formats/bundle/served-files.js';
import { blobOf } from '../../formats/bytes.js';
import type { Size } from '../../formats/image/image-size.js';
import type { NamedImage } from '../../formats/image/stored-bitmap.js';
import { buildOnGpu } from '../../gpu/build-on-gpu.js';
import { widestColourSpace } from '../../gpu/colour-space.js';
import { lostContextError } from '../../gpu/gpu-error.js';
import { PoseCanvas } from '../../gpu/pose-canvas.js';
import { TextureResidency } from '../../gpu/texture-residency.js';
import {
  LoadingElement,
  type DeclaredSource,
  type OpenedSource,
  type SourceOptions,
} from '../../loading/loading-element.js';
import { urlAttribute } from '../../loading/url-attribute.js';
import { setting } from '../../shared/setting.js';
import { windowOf } from '../../shared/tree.js';
import { fraction, oneOf } from '../../shared/values.js';
import type { PhotoFiles } from './decode-photo.js';
import { framingOf, type Framing } from './framing.js';
import { noWebGlError, uploadPhoto, viewOf, type GpuPhoto, type PhotoView } from './gpu-photo.js';
import { SlottedImage } from './slotted-image.js';
import { styles } from './styles.js';

const PICTURE = 'picture';
const DEPTH = 'depth';
const ANY_NAME = /^/;
/**
 * Texels per CSS pixel: the map has this many, and the picture at least this many. With just one, a picture would
 * soften as it moves by fractions of a pixel.
 */
const BASE_DENSITY = 1.5;

interface PhotoDownloads extends OpenedSource {
  files: BundleFiles;
}

/**
 * Gives a photo depth, from the map inside a phone's portrait photo or from one of your own. It follows the nearest
 * stack's pose, and outside a stack it responds by itself.
 *
 * @tag xl-photo
 * @slot - An `<img>`, which may be wrapped. It is the source, the size, the accessible name and the fallback.
 * @csspart canvas - The moving picture, which lies over the image.
 * @fires {XlProgressEvent} xl-progress - More of the photo or its map has arrived.
 * @fires {XlLoadEvent} xl-load - The first frame is drawn. Carries `warnings`.
 * @fires {XlErrorEvent} xl-error - The photo cannot move, and the plain image stays. Carries a stable `code` and a `message`.
 */
export class XlPhoto extends LoadingElement<GpuPhoto, PhotoDownloads> {
  static override styles = styles;

  /** The URL of the photo's depth map. Without it, the depth map embedded in the JPEG is used. */
  @setting(urlAttribute, '') depth!: string;

  /** Whether white or black means near in the `depth` map. */
  @setting(oneOf('white', 'black'), 'white') near!: 'white' | 'black';

  /** How far the nearest point moves relative to the farthest at full pose, as a fraction of the element's width. */
  @setting(fraction, 0.04) strength!: number;

  /** The depth that stays still, from 0 (farthest) to 1 (nearest). The property is `focusPlane`, since elements have `focus()`. */
  @setting(fraction, 0.5, 'focus') focusPlane!: number;

  readonly #view = new PoseCanvas(this, this.canvas, { paint: () => this.#paint(), measure: () => this.#layOut() });
  readonly #image = new SlottedImage(this, this.contentSlot, () => this.#followImage());
  readonly #photo = new TextureResidency<GpuPhoto>(this, {
    areaOf: () => this.#area,
    rebuild: ({ parts }, signal) => this.#build(parts.files, signal),
    onChange: () => this.#followResidency(),
    onRebuildFailed: () => this.#loadAgain(),
  });
  #framing: Framing | undefined;
  #widthPx = 0;
  /** Identifies the files and settings of the current photo, or of the load in progress. */
  #sourceKey = '';

  protected override willUpdate(): void {
    const sourceKey = [...this.source(), this.depth && this.near].join();
    if (sourceKey === this.#sourceKey) return;
    this.#sourceKey = sourceKey;
    // The image itself is the best fallback while another loads, or if it fails to.
    this.clear();
    this.reload();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#view.refresh();
  }

  protected override source(): DeclaredSource {
    const urls = new Map<string, string>();
    const { url } = this.#image;
    if (url) urls.set(PICTURE, url);
    if (url && this.depth) urls.set(DEPTH, this.depth);
    return urls;
  }

  protected override async openSource(urls: Map<string, string>, options: SourceOptions): Promise<PhotoDownloads> {
    return { files: looseFiles(urls, { ...options, marker: ANY_NAME }), warnings: [] };
  }

  protected override async prepare({ files, warnings }: PhotoDownloads, signal: AbortSignal): Promise<GpuPhoto> {
    const read = async (name: string): Promise<NamedImage | undefined> => {
      const content = await files.read(name, 'unpacked');
      return content && { name, image: blobOf(content) };
    };
    const [picture, depth] = await Promise.all([read(PICTURE), read(DEPTH)]);
    const photo = await this.#build({ picture: picture!, depth, near: this.near }, signal);
    if (!photo) throw noWebGlError();
    warnings.push(...photo.parts.warnings);
    return photo;
  }

  protected override present(photo: GpuPhoto | undefined): void {
    this.#view.reset();
    if (photo) this.#draw(photo);
    else this.#view.resize(0, 0);
    if (photo?.gpu.isLost) throw lostContextError();
    this.#photo.set(photo);
    // The file has just arrived, so the network is back for the image too.
    if (photo) this.#image.reloadIfBroken();
  }

  protected override discard(photo: GpuPhoto): void {
    photo.textures.free();
  }

  protected override showPicture(hasPicture: boolean): void {
    this.canvas.hidden = !hasPicture;
    // It would show through the transparent parts of its own moving copy.
    this.#image.setHidden(hasPicture);
  }

  #followImage(): void {
    this.requestUpdate();
    if (this.#photo.content) this.#view.remeasure();
  }

  get #density(): number {
    return Math.max(windowOf(this).devicePixelRatio, BASE_DENSITY);
  }

  /** The area that the whole picture takes, in texels. */
  get #area(): Size {
    const { width = 0, height = 0 } = this.#framing?.picture ?? {};
    return [this.#density * width || 0, this.#density * height || 0];
  }

  #build(files: PhotoFiles, signal: AbortSignal): Promise<GpuPhoto | undefined> {
    return buildOnGpu(signal, async (textures) => {
      this.#view.measure();
      const options = { area: this.#area, mapScale: BASE_DENSITY / this.#density, colourSpace: widestColourSpace() };
      const photo = await uploadPhoto(files, options, textures);
      this.#view.reset();
      if (this.#framing) this.#view.prerender(photo, this.#viewOf(this.#framing));
      return photo;
    });
  }

  /** Far from the viewport the image stands in, so the canvas's memory is freed too. */
  #followResidency(): void {
    const photo = this.#photo.resident;
    this.#view.reset();
    if (photo) this.#draw(photo);
    else this.#view.resize(0, 0);
    this.showPicture(photo !== undefined);
  }

  #paint(): void {
    this.#photo.check();
    const photo = this.#photo.resident;
    if (photo && !photo.gpu.isLost) this.#draw(photo);
    if (photo?.gpu.isLost) this.#loadAgain();
  }

  #loadAgain(): void {
    this.clear();
    this.recover();
  }

  #draw(photo: GpuPhoto): void {
    if (this.#framing) this.#view.draw(photo, this.#viewOf(this.#framing));
  }

  /** Lays the canvas over the image. */
  #layOut(): Size {
    this.#framing = this.#image.measure((image) => framingOf(image, this));
    if (!this.#framing) return [0, 0];
    this.#widthPx = this.clientWidth;
    const { box, styles: imageStyles } = this.#framing;
    for (const [side, px] of Object.entries(box)) this.canvas.style.setProperty(side, `${px}px`);
    Object.assign(this.canvas.style, imageStyles);
    return [box.width, box.height];
  }

  #viewOf(framing: Framing): PhotoView {
    const { x, y } = this.#view.pose;
    const travelPx = this.strength * this.#widthPx;
    return viewOf(framing, [travelPx * x, travelPx * y], this.focusPlane);
  }
}

// Vue, Svelte and React set the property wherever one exists, which for `focus` would only replace the method.
Object.defineProperty(XlPhoto.prototype, 'focus', {
  configurable: true,
  get: () => globalThis.HTMLElement?.prototype.focus,
  set(this: XlPhoto, value: unknown) {
    if (typeof value === 'function')
      Object.defineProperty(this, 'focus', { value, configurable: true, writable: true });
    else Object.assign(this, { focusPlane: value });
  },
});
