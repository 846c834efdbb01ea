import type { ReactiveController } from '@lit/reactive-element';
import { Activity, type ControllerHost } from '../engine/activity.js';
import { PoseLink } from '../engine/pose-link.js';
import type { Pose } from '../pose/signals.js';
import { listen, stopAll, type Stop } from '../shared/listen.js';
import type { Uniforms } from './program.js';
import { scaleInMotion } from './resolution.js';

/** Nearly every device can draw this much, and it fills a 4K screen. */
const LONGEST_SIDE_PX = 4096;

/** Something that the GPU can draw. */
export interface Drawable {
  draw(target: CanvasRenderingContext2D, uniforms: Uniforms): void;
}

/** A canvas that shows a pose. It tells when to draw and at what size, and never draws the same picture twice. */
export class PoseCanvas implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #canvas: HTMLCanvasElement;
  readonly #onStale: () => void;
  readonly #activity: Activity;
  readonly #link: PoseLink;
  #stop: Stop | undefined;
  #widthPx = 1;
  #heightPx = 1;
  #isMoving = false;
  /** All that the picture on the canvas depends on, as text. */
  #drawn = '';

  /** `onStale` runs while the host is visible, whenever its picture may have to change. It should call `draw`. */
  constructor(host: ControllerHost, canvas: HTMLCanvasElement, onStale: () => void) {
    this.#host = host;
    this.#canvas = canvas;
    this.#onStale = onStale;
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
    const observer = new ResizeObserver(() => {
      this.#measure();
      this.refresh();
    });
    observer.observe(this.#host);
    this.#stop = stopAll(
      () => observer.disconnect(),
      // A zoom can change the pixel ratio and nothing else.
      listen(window, 'resize', this.refresh),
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
    if (this.#activity.visible) this.#onStale();
  };

  /** Prepares for new content. */
  reset(): void {
    this.#drawn = '';
    this.#measure();
  }

  draw(content: Drawable, uniforms: Uniforms): void {
    const fullScale = Math.min(devicePixelRatio, LONGEST_SIDE_PX / Math.max(this.#widthPx, this.#heightPx));
    const scale = this.#isMoving ? fullScale * scaleInMotion() : fullScale;
    const width = Math.ceil(this.#widthPx * scale);
    const height = Math.ceil(this.#heightPx * scale);
    const picture = [width, height, Object.values(uniforms)].join();
    if (picture === this.#drawn) return;
    this.#drawn = picture;

    const canvas = this.#canvas;
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    content.draw(canvas.getContext('2d')!, uniforms);
  }

  #measure(): void {
    this.#widthPx = this.#host.clientWidth || 1;
    this.#heightPx = this.#host.clientHeight || 1;
  }
}
