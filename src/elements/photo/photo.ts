import type { PropertyValues } from '@lit/reactive-element';
import type { Bundle } from '../../formats/bundle/bundle.js';
import type { Size } from '../../formats/image/image-size.js';
import { BundleError } from '../../formats/problems.js';
import { urlAttribute } from '../../loading/url-attribute.js';
import { lostContextError } from '../../gpu/gpu-error.js';
import { LoadingElement, type DeclaredSource } from '../../loading/loading-element.js';
import { PoseCanvas } from '../../gpu/pose-canvas.js';
import { buildOnGpu } from '../../gpu/textures.js';
import { setting } from '../../shared/setting.js';
import { fraction, oneOf } from '../../shared/values.js';
import { withDecodedPhoto, type NamedImage } from './decode-photo.js';
import { framingOf, type Framing } from './framing.js';
import { uploadPhoto, type GpuPhoto, type PhotoView } from './gpu-photo.js';
import { SlottedImage } from './slotted-image.js';
import { styles } from './styles.js';

const PICTURE = 'picture';
const DEPTH = 'depth';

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
export class XlPhoto extends LoadingElement<GpuPhoto> {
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
  #gpuPhoto: GpuPhoto | undefined;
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

  protected override async prepare(bundle: Bundle, signal: AbortSignal): Promise<GpuPhoto> {
    const read = async (name: string): Promise<NamedImage | undefined> => {
      const image = await bundle.blob(name);
      return image && { name, image };
    };
    const gpuPhoto = await buildOnGpu(signal, async (textures) => {
      const [picture, depth] = await Promise.all([read(PICTURE), read(DEPTH)]);
      return withDecodedPhoto({ picture: picture!, depth, near: this.near }, signal, async (photo) => {
        bundle.warnings.splice(0, Infinity, ...photo.warnings);
        return this.#startDrawing(await uploadPhoto(photo, textures));
      });
    });
    if (!gpuPhoto) throw new BundleError('unsupported', 'photo', 'WebGL2 is unavailable, so it cannot move');
    return gpuPhoto;
  }

  protected override present(gpuPhoto: GpuPhoto | undefined): void {
    this.#view.reset();
    if (gpuPhoto) this.#draw(gpuPhoto);
    else this.#view.resize(0, 0);
    if (gpuPhoto?.gpu.isLost) throw lostContextError();
    this.#gpuPhoto?.free();
    this.#gpuPhoto = gpuPhoto;
  }

  protected override discard(gpuPhoto: GpuPhoto): void {
    gpuPhoto.free();
  }

  protected override showPicture(hasPicture: boolean): void {
    this.canvas.hidden = !hasPicture;
    // It would show through the transparent parts of its own moving copy.
    this.#image.setHidden(hasPicture);
  }

  #followImage(): void {
    this.requestUpdate();
    if (this.#gpuPhoto) this.#view.remeasure();
  }

  #paint(): void {
    const gpuPhoto = this.#gpuPhoto;
    if (!gpuPhoto) return;
    if (!gpuPhoto.gpu.isLost) this.#draw(gpuPhoto);
    if (!gpuPhoto.gpu.isLost) return;
    this.clear();
    this.recover();
  }

  #startDrawing(gpuPhoto: GpuPhoto): GpuPhoto {
    this.#view.reset();
    if (this.#framing) this.#view.prerender(gpuPhoto, this.#viewOf(this.#framing));
    return gpuPhoto;
  }

  #draw(gpuPhoto: GpuPhoto): void {
    if (this.#framing) this.#view.draw(gpuPhoto, this.#viewOf(this.#framing));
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

  #viewOf({ box, picture }: Framing): PhotoView {
    const { x, y } = this.#view.pose;
    const width = picture.width || 1;
    const height = picture.height || 1;
    const travelPx = this.strength * this.#widthPx;
    return {
      centre: [(box.width / 2 - picture.left) / width, (box.height / 2 - picture.top) / height],
      span: [box.width / width, box.height / height],
      travel: [(travelPx * x) / width, (travelPx * y) / height],
      focus: this.focusPlane,
    };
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
