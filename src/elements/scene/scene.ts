import { css, type PropertyValues } from '@lit/reactive-element';
import type { Bundle } from '../../formats/bundle.js';
import type { ThemeElement } from '../../formats/theme-script.js';
import { readTheme, type Actor } from '../../formats/theme.js';
import { Activity } from '../../engine/activity.js';
import { FrameLimit } from '../../engine/frame-limit.js';
import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { listen, stopAll, type Stop } from '../../shared/listen.js';
import { setting } from '../../shared/setting.js';
import { atLeast, boolean, number, parser, positive, tidy, time } from '../../shared/values.js';
import { BundleElement } from '../../loading/bundle-element.js';
import { PoseLink } from '../../engine/pose-link.js';
import { canvasPainter } from './canvas-painter.js';
import { isAnimated, stageTheme, type Track } from './simulation.js';

interface LoadedTheme {
  name: string;
  icon: Blob | undefined;
  actors: Actor<ImageBitmap>[];
}

/** The automatic scale shows about this much of a theme: three floors in height, and a quarter of one in width. */
const FIT_HEIGHT = 240;
const FIT_WIDTH = 168;
/** A third canvas pixel to the CSS pixel would more than double the fill, and pixel art shows no gain from it. */
const MOST_DENSITY = 2;
const MOST_CANVAS_SIDE_PX = 4096;

const text = parser('text', (value) => value);

function isHidden({ command, name }: ThemeElement, hide: string): boolean {
  const kind = command.replace('add_', '');
  const words = hide.replace('character', 'char').split(/[ ,]/);
  return (
    words.includes(kind) ||
    words.includes(`${kind}s`) ||
    ` ${hide.replaceAll(',', ' ')} `.includes(` ${tidy(name).toLowerCase()} `)
  );
}

/**
 * Plays a pixel-art theme: PNG files and a `theme.txt`, in a zip or a folder. The pose's x pans the view.
 *
 * @tag xl-scene
 * @slot - The poster while there is no picture: before the first load, and if it fails.
 * @csspart canvas - The picture.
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

  /** Any text or number. The same seed gives the same scene; without one, each element has its own. */
  @setting(text) seed!: string | undefined;

  /** The most frames to draw in a second. 0 sets no limit. */
  @setting(atLeast(0, number), 0) maxFps!: number;

  /** Stops the scene's clock. The view still pans. */
  @setting(boolean, false) paused!: boolean;

  /** CSS pixels to a pixel of the theme. Without it, the scene picks a sharp scale that suits its size. */
  @setting(positive(number)) pixelScale!: number | undefined;

  /** What to leave out: names from the script, or `background`, `floor`, `ceiling`, `sprites`, `chars`, `particles`, `screen`. */
  @setting(text, '') hide!: string;

  protected readonly marker = /^theme\.txt$/;
  readonly #ownSeed = String(Math.random());
  readonly #activity = new Activity(this, () => this.#invalidate());
  readonly #link = new PoseLink(this, ({ x }) => x !== this.#drawnPan && this.#invalidate());
  readonly #frameLimit = new FrameLimit();
  readonly #job: FrameJob = { write: (elapsedMs) => this.#step(elapsedMs) };
  #theme: LoadedTheme | undefined;
  #icon = '';
  #tracks: Track<ImageBitmap>[] = [];
  #isAnimated = false;
  #timeMs = 0;
  #drawnPan = 0;
  #size = { width: 0, height: 0 };
  #stop: Stop | undefined;

  /** The name of the theme's zip or folder, with underscores as spaces. */
  get name(): string {
    return this.#theme?.name ?? '';
  }

  /** A URL for the theme's `icon.png`, valid while the theme is shown. Empty if it has none. */
  get icon(): string {
    return (this.#icon ||= this.#theme?.icon ? URL.createObjectURL(this.#theme.icon) : '');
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
    const measure = (): void => {
      this.#measure();
      this.#draw();
    };
    const observer = new ResizeObserver(measure);
    observer.observe(this);
    this.#stop = stopAll(
      () => observer.disconnect(),
      // Zooming changes the density of pixels, though perhaps not the element's size.
      listen(window, 'resize', () => this.#invalidate()),
      listen(this.canvas, 'contextrestored', measure),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (changes.has('seed') || changes.has('hide')) this.#stage();
    this.#invalidate();
  }

  protected async prepare(bundle: Bundle): Promise<LoadedTheme> {
    const actors = await readTheme(bundle);
    const icon = await bundle.blob('icon.png').catch(() => undefined);
    return { name: bundle.name, actors, icon: icon?.slice(0, icon.size, 'image/png') };
  }

  protected present(theme: LoadedTheme | undefined): void {
    URL.revokeObjectURL(this.#icon);
    this.#icon = '';
    this.#theme = theme;
    this.#stage();
    this.#measure();
    this.#draw();
    this.#invalidate();
  }

  #stage(): void {
    const tracks = stageTheme(this.#theme?.actors ?? [], this.seed ?? this.#ownSeed);
    this.#tracks = tracks.filter(({ actor }) => !isHidden(actor, this.hide));
    this.#isAnimated = this.#tracks.some(({ actor }) => isAnimated(actor));
  }

  #measure(): void {
    this.#size = { width: this.clientWidth, height: this.clientHeight };
  }

  #invalidate(): void {
    if (this.#theme && this.#activity.visible) frameLoop().request(this.#job);
    else frameLoop().cancel(this.#job);
  }

  #step(elapsedMs: number): void {
    const isPlaying = this.#isAnimated && !this.paused && this.#activity.allowsMotion();
    const stepMs = this.#frameLimit.step(elapsedMs, this.maxFps);
    if (isPlaying || stepMs === undefined) this.#invalidate();
    if (stepMs === undefined) return;
    if (isPlaying) this.#timeMs += stepMs;
    this.#draw();
  }

  #draw(): void {
    const { canvas } = this;
    // Without a theme the canvas shrinks to nothing, which frees its memory.
    const { width, height } = this.#theme ? this.#size : { width: 0, height: 0 };
    const density = Math.min(devicePixelRatio, MOST_DENSITY, MOST_CANVAS_SIDE_PX / Math.max(width, height));
    const [canvasWidth, canvasHeight] = [Math.round(width * density), Math.round(height * density)];
    if (canvas.width !== canvasWidth) canvas.width = canvasWidth;
    if (canvas.height !== canvasHeight) canvas.height = canvasHeight;
    const context = canvasWidth * canvasHeight > 0 && canvas.getContext('2d');
    if (!context) return;

    const fit = Math.min(canvasHeight / FIT_HEIGHT, canvasWidth / FIT_WIDTH);
    const scale = this.pixelScale ? this.pixelScale * density : fit < 1 ? fit : Math.round(fit);
    const pan = (this.#drawnPan = this.#activity.allowsMotion() ? this.#link.pose.x : 0);
    const view = { width: canvasWidth / scale, height: canvasHeight / scale, timeMs: this.#timeMs, pan };
    const painter = canvasPainter(context, scale);
    for (const track of this.#tracks) track.paint(view, painter);
  }
}
