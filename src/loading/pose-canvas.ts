import type { ReactiveController } from '@lit/reactive-element';
import { Activity, type ControllerHost } from '../engine/activity.js';
import { PoseLink } from '../engine/pose-link.js';
import type { Size } from '../formats/image-size.js';
import type { Pose } from '../pose/signals.js';
import { listen, stopAll, type Stop } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';
import { widestColourSpace } from './colour-space.js';
import type { Gpu } from './gpu.js';
import type { Uniforms } from './program.js';
import { resolutionInMotion } from './resolution.js';

/** Nearly every device can draw this much, and it fills a 4K screen. */
const LONGEST_SIDE_PX = 4096;

/** Something that the GPU can draw. */
export interface Drawable {
  readonly gpu: Gpu;
  draw(target: CanvasRenderingContext2D, uniforms: Uniforms): void;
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
  #stop: Stop | undefined;
  #widthPx = 1;
  #heightPx = 1;
  #isMoving = false;
  /** All that the picture on the canvas depends on, as text. */
  #drawn = '';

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

  hostConnected(): void {
    const ownWindow = windowOf(this.#host);
    const observer = new ownWindow.ResizeObserver(this.remeasure);
    observer.observe(this.#host);
    this.#stop = stopAll(
      () => observer.disconnect(),
      // A zoom can change the pixel ratio and nothing else.
      listen(ownWindow, 'resize', this.refresh),
      // A crash of the graphics process wipes this canvas too.
      listen(this.#canvas, 'contextrestored', () => {
        this.#drawn = '';
        this.refresh();
      }),
    );
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /** Brings the picture up to date, if it can be seen. */
  readonly refresh = (): void => {
    if (this.#activity.visible) this.#painter.paint();
  };

  readonly remeasure = (): void => {
    this.#measure();
    this.refresh();
  };

  /** Prepares for new content. */
  reset(): void {
    this.#drawn = '';
    this.#measure();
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

  draw(content: Drawable, uniforms: Uniforms): void {
    const ownWindow = windowOf(this.#host);
    const fullScale = Math.min(ownWindow.devicePixelRatio, LONGEST_SIDE_PX / Math.max(this.#widthPx, this.#heightPx));
    const resolution = this.#isMoving ? resolutionInMotion(ownWindow) : undefined;
    const scale = fullScale * (resolution?.scale ?? 1);
    const width = Math.ceil(this.#widthPx * scale);
    const height = Math.ceil(this.#heightPx * scale);
    const picture = [width, height, Object.values(uniforms)].join();
    if (picture === this.#drawn) return;
    this.#drawn = picture;

    this.resize(width, height);
    const startMs = performance.now();
    content.draw(this.context, uniforms);
    if (resolution?.isTiming) {
      content.gpu.waitForDrawing();
      resolution.addDrawing(performance.now() - startMs);
    }
  }

  #measure(): void {
    const [widthPx, heightPx] = this.#painter.measure?.() ?? [this.#host.clientWidth, this.#host.clientHeight];
    this.#widthPx = widthPx || 1;
    this.#heightPx = heightPx || 1;
  }
}
