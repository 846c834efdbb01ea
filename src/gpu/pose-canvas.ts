import type { ReactiveController } from '@lit/reactive-element';
import { Activity, type ControllerHost } from '../engine/activity.js';
import { PoseLink } from '../engine/pose-link.js';
import type { Size } from '../formats/image/image-size.js';
import type { Pose } from '../pose/signals.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';
import { widestColourSpace } from './colour-space.js';
import type { Gpu } from './context.js';
import type { Uniforms } from './program.js';
import { resolutionInMotion } from './adaptive-resolution.js';
import { watchChildren, watchDensity } from './watch-canvas.js';

/** Nearly every device can draw this much, and it fills a 4K screen. */
const MAX_SIDE_PX = 4096;

/** Something that the GPU can draw. */
export interface Drawable<View extends Uniforms = Uniforms> {
  readonly gpu: Gpu;
  draw(size: Size, uniforms: View): void;
}

export interface Painter {
  /** Runs while the host is visible, whenever its picture may have to change. It should call `draw`. */
  paint(): void;
  /** The canvas's size in CSS pixels, if it does not fill the host. */
  measure?(): Size;
}

/** A canvas that shows a pose. It tells when to draw and at what size, and never draws the same picture twice. */
export class PoseCanvas implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #canvas: HTMLCanvasElement;
  readonly #painter: Painter;
  readonly #activity: Activity;
  readonly #link: PoseLink;
  #context: CanvasRenderingContext2D | undefined;
  #unsubscribe: Unsubscribe | undefined;
  #widthPx = 1;
  #heightPx = 1;
  #isMoving = false;
  /** Describes the picture on the canvas. */
  #drawn = '';
  #prerendered: { gpu: Gpu; pictureId: number; picture: string } | undefined;

  constructor(host: ControllerHost, canvas: HTMLCanvasElement, painter: Painter) {
    this.#host = host;
    this.#canvas = canvas;
    this.#painter = painter;
    this.#activity = new Activity(host, this.refresh);
    this.#link = new PoseLink(host, (_pose, isMoving) => {
      this.#isMoving = isMoving;
      this.refresh();
    });
    host.addController(this);
  }

  get pose(): Readonly<Pose> {
    return this.#link.pose;
  }

  /** Width over height. */
  get aspect(): number {
    return this.#widthPx / this.#heightPx;
  }

  /** The canvas's size at full resolution, in device pixels. */
  get size(): Size {
    return this.#sizeAt(1);
  }

  hostConnected(): void {
    const ownWindow = windowOf(this.#host);
    const observer = new ownWindow.ResizeObserver(this.remeasure);
    observer.observe(this.#host);
    // Padding changes a canvas that fills the host, but perhaps not the host's content box.
    if (!this.#painter.measure) observer.observe(this.#canvas);
    this.#unsubscribe = unsubscribeAll(
      () => observer.disconnect(),
      watchDensity(ownWindow, this.refresh),
      watchChildren(this.#host, this.#redraw),
      // A crash of the graphics process wipes this canvas too.
      listen(this.#canvas, 'contextrestored', this.#redraw),
    );
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
  }

  /** Brings the picture up to date, if it can be seen. */
  readonly refresh = (): void => {
    if (this.#activity.visible) this.#painter.paint();
  };

  readonly remeasure = (): void => {
    this.measure();
    this.refresh();
  };

  /** Reads the size from the layout now, ahead of the observer. */
  measure(): void {
    const [widthPx, heightPx] = this.#painter.measure?.() ?? [this.#host.clientWidth, this.#host.clientHeight];
    this.#widthPx = widthPx || 1;
    this.#heightPx = heightPx || 1;
  }

  /** Prepares for new content. */
  reset(): void {
    this.#drawn = '';
    this.measure();
  }

  /** Gives the canvas this size in pixels. At 0 × 0 its memory is freed. */
  resize(width: number, height: number): void {
    if (this.#canvas.width !== width) this.#canvas.width = width;
    if (this.#canvas.height !== height) this.#canvas.height = height;
  }

  get context(): CanvasRenderingContext2D {
    this.#context ??= this.#canvas.getContext('2d', { colorSpace: widestColourSpace() })!;
    return this.#context;
  }

  /**
   * Starts the GPU on the first frame of new content. If the GPU is given time to finish, `draw` has only to copy it,
   * and the page does not wait for a driver that compiles at the first draw, or for a software renderer.
   */
  prerender<View extends Uniforms>(content: Drawable<View>, uniforms: View): void {
    const size = this.#sizeAt(1);
    content.draw(size, uniforms);
    this.#prerendered = { gpu: content.gpu, pictureId: content.gpu.pictureId, picture: pictureKey(size, uniforms) };
  }

  draw<View extends Uniforms>(content: Drawable<View>, uniforms: View): void {
    const { gpu } = content;
    const resolution = this.#isMoving ? resolutionInMotion(windowOf(this.#host)) : undefined;
    const size = this.#sizeAt(resolution?.scale ?? 1);
    const picture = pictureKey(size, uniforms);
    if (picture === this.#drawn) return;
    this.#drawn = picture;

    const prerendered = this.#prerendered;
    this.#prerendered = undefined;
    const isDrawnAlready =
      prerendered?.gpu === gpu && prerendered.pictureId === gpu.pictureId && prerendered.picture === picture;
    const startMs = performance.now();
    if (!isDrawnAlready) content.draw(size, uniforms);
    if (gpu.isLost) return;
    this.resize(...size);
    gpu.copyTo(this.context);
    if (resolution?.isTiming) {
      gpu.waitForDrawing();
      resolution.addDrawing(performance.now() - startMs);
    }
  }

  readonly #redraw = (): void => {
    this.#drawn = '';
    this.refresh();
  };

  /** In device pixels, at a fraction of the full resolution. */
  #sizeAt(fraction: number): Size {
    const largestScale = MAX_SIDE_PX / Math.max(this.#widthPx, this.#heightPx);
    const scale = fraction * Math.min(windowOf(this.#host).devicePixelRatio, largestScale);
    return [Math.ceil(this.#widthPx * scale), Math.ceil(this.#heightPx * scale)];
  }
}

/** A key that changes whenever the picture would. */
function pictureKey(size: Size, uniforms: Uniforms): string {
  return [size, Object.values(uniforms)].join();
}
