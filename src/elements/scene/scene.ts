import { css, type PropertyValues } from '@lit/reactive-element';
import type { Bundle } from '../../formats/bundle/bundle.js';
import { readTheme, type ThemeLine } from '../../formats/theme/theme.js';
import { Activity } from '../../engine/activity.js';
import { FrameLimit } from '../../engine/frame-limit.js';
import { frameLoop, type FrameJob, type FrameLoop } from '../../engine/frame-loop.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { setting } from '../../shared/setting.js';
import { windowOf } from '../../shared/tree.js';
import { atLeast, boolean, number, parser, positive, time } from '../../shared/values.js';
import { BundleElement } from '../../loading/bundle-element.js';
import { GpuError } from '../../gpu/gpu-error.js';
import { PoseLink } from '../../engine/pose-link.js';
import { canvasPainter } from './canvas-painter.js';
import { hiddenBy } from './hide.js';
import { resolutionFor, type BoxSize } from './resolution.js';
import { isAnimated, stageTheme, type SceneLayer } from './simulation.js';
import { watchCanvas } from '../../gpu/watch-canvas.js';

interface LoadedTheme {
  name: string;
  icon: Blob | undefined;
  lines: ThemeLine<ImageBitmap>[];
}

const NO_SIZE: BoxSize = { width: 0, height: 0 };

const text = parser('text', (value) => value);

/** Safari refuses a context when canvases use too much memory; other browsers lose it, and say so. */
function isUsable(context: CanvasRenderingContext2D | null): boolean {
  return context !== null && !context.isContextLost?.();
}

/**
 * Plays a pixel-art theme: PNG files and a `theme.txt`, in a zip or a folder. The horizontal pose pans the view.
 *
 * @tag xl-scene
 * @slot - The poster while there is no picture: before the first load, and if it fails.
 * @csspart canvas - The canvas on which the scene is drawn.
 * @fires {XlProgressEvent} xl-progress - More of the theme has arrived.
 * @fires {XlLoadEvent} xl-load - The first frame is drawn. Carries `warnings`.
 * @fires {XlErrorEvent} xl-error - A load failed. Carries a stable `code` and a `message`.
 */
export class XlScene extends BundleElement<LoadedTheme> {
  static override styles = [
    BundleElement.styles,
    css`
      :host {
        width: 100%;
        aspect-ratio: 16/9;
      }
      canvas {
        image-rendering: pixelated;
      }
    `,
  ];

  /** Seeds the random layout with any text or number. The same seed gives the same scene; without one, each element has its own. */
  @setting(text) seed!: string | undefined;

  /** The maximum number of frames to draw in a second. 0 sets no limit. */
  @setting(atLeast(0, number), 0) maxFps!: number;

  /** Stops the scene's clock. The view still pans. */
  @setting(boolean, false) paused!: boolean;

  /** The size of one pixel of the theme, in CSS pixels. Without it, the scene picks a sharp scale that suits its size. */
  @setting(positive(number)) pixelScale!: number | undefined;

  /** Lists what to leave out of the scene: names from the script, or `background`, `floor`, `ceiling`, `sprites`, `chars`, `particles`, `screen`. */
  @setting(text, '') hide!: string;

  protected readonly marker = /^theme\.txt$/;
  readonly #ownSeed = String(Math.random());
  readonly #activity = new Activity(this, () => this.#requestFrame());
  readonly #link = new PoseLink(this, ({ x }) => {
    if (x !== this.#drawnPan) this.#requestFrame();
  });
  readonly #frameLimit = new FrameLimit();
  readonly #job: FrameJob = { write: (elapsedMs) => this.#step(elapsedMs) };
  #theme: LoadedTheme | undefined;
  #iconUrl = '';
  #layers: SceneLayer<ImageBitmap>[] = [];
  #isAnimated = false;
  #timeMs = 0;
  #drawnPan = 0;
  #size = NO_SIZE;
  /** The loop that was last asked for a frame. It differs from one window to another. */
  #loop: FrameLoop | undefined;
  #hasContext = true;
  #unsubscribe: Unsubscribe | undefined;

  /** The name of the theme's zip or folder, with underscores as spaces. */
  get name(): string {
    return this.#theme?.name ?? '';
  }

  /** A URL for the theme's `icon.png`, valid while the theme is shown. Empty if it has none. */
  get icon(): string {
    const icon = this.#theme?.icon;
    if (icon) this.#iconUrl ||= URL.createObjectURL(new Blob([icon], { type: 'image/png' }));
    return this.#iconUrl;
  }

  /** The scene's clock, in ms. Set it to jump to a moment. It runs on from one theme to the next. */
  get currentTime(): number {
    return this.#timeMs;
  }

  set currentTime(timeMs: number) {
    this.#timeMs = time(timeMs, () => {}) ?? this.#timeMs;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unsubscribe = unsubscribeAll(
      watchCanvas(this, this.canvas, () => this.#redraw()),
      listen(this.canvas, 'contextlost', () => this.#followContext()),
      listen(this.canvas, 'contextrestored', () => this.#followContext()),
    );
    // The context may have come or gone while nothing listened.
    if (this.#theme && this.#hasContext !== isUsable(this.canvas.getContext('2d'))) this.#followContext();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (changes.has('seed') || changes.has('hide')) this.#buildLayers();
    this.#requestFrame();
  }

  protected async prepare(bundle: Bundle): Promise<LoadedTheme> {
    const lines = await readTheme(bundle);
    const icon = await bundle.blob('icon.png').catch(() => undefined);
    return { name: bundle.name, lines, icon };
  }

  protected present(theme: LoadedTheme | undefined): void {
    if (theme) {
      this.#hasContext = isUsable(this.canvas.getContext('2d'));
      if (!this.#hasContext)
        throw new GpuError('the browser has no 2D context to spare, so nothing can be drawn', 'canvas');
    }
    URL.revokeObjectURL(this.#iconUrl);
    this.#iconUrl = '';
    this.#theme = theme;
    this.#buildLayers();
    this.#redraw();
    if (!theme || this.#isPlaying()) this.#requestFrame();
  }

  /** A lost context shows nothing, so the poster stands in until the browser restores it. The bitmaps outlive it. */
  #followContext(): void {
    this.#hasContext = isUsable(this.canvas.getContext('2d'));
    this.showPicture(this.#hasContext && this.#theme !== undefined);
    this.#redraw();
    this.#requestFrame();
  }

  #buildLayers(): void {
    const layers = stageTheme(this.#theme?.lines ?? [], this.seed ?? this.#ownSeed);
    const isHidden = hiddenBy(this.hide);
    this.#layers = layers.filter(({ line }) => !isHidden(line));
    this.#isAnimated = this.#layers.some(({ line }) => isAnimated(line));
  }

  #redraw(): void {
    this.#size = { width: this.clientWidth, height: this.clientHeight };
    this.#draw();
  }

  #requestFrame(): void {
    const isWanted = this.#theme !== undefined && this.#hasContext && this.#activity.visible;
    if (isWanted) {
      this.#loop = frameLoop(windowOf(this));
      this.#loop.request(this.#job);
    } else {
      this.#loop?.cancel(this.#job);
    }
  }

  #isPlaying(): boolean {
    return this.#isAnimated && !this.paused && this.#activity.allowsMotion();
  }

  #step(elapsedMs: number): void {
    const isPlaying = this.#isPlaying();
    const stepMs = this.#frameLimit.step(elapsedMs, this.maxFps);
    const isTooSoon = stepMs === undefined;
    if (isPlaying || isTooSoon) this.#requestFrame();
    if (isTooSoon) return;
    if (isPlaying) this.#timeMs += stepMs;
    this.#draw();
  }

  #draw(): void {
    const { canvas } = this;
    // Without a theme the canvas shrinks to nothing, which frees its memory.
    const box = this.#theme ? this.#size : NO_SIZE;
    const { width, height, scale } = resolutionFor(box, windowOf(this).devicePixelRatio, this.pixelScale);
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    if (width === 0 || height === 0) return;
    const context = canvas.getContext('2d');
    if (!context) return;

    this.#drawnPan = this.#activity.allowsMotion() ? this.#link.pose.x : 0;
    const view = { width: width / scale, height: height / scale, timeMs: this.#timeMs, pan: this.#drawnPan };
    const painter = canvasPainter(context, scale);
    for (const layer of this.#layers) layer.paint(view, painter);
  }
}
