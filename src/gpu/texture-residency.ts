import type { ReactiveController } from '@lit/reactive-element';
import type { ControllerHost } from '../engine/activity.js';
import type { Size } from '../formats/image/image-size.js';
import type { Unsubscribe } from '../shared/listen.js';
import type { Textures } from './textures.js';
import { watchProximity } from './watch-proximity.js';

/** Beyond the distance at which loading starts, so that scrolling a little to and fro rebuilds nothing. */
const KEEP_MARGIN_PERCENT = 60;
/** Where a browser ignores the margin, as inside a scrolling box, this keeps what has only just left the view. */
const RELEASE_DELAY_MS = 1000;
const RESIZE_DELAY_MS = 200;

export interface TextureOwner<Content> {
  /** The area that the content's images must cover now, in texels. */
  areaOf(content: Content): Size;
  /** Makes the same content again, from files that it has kept. Undefined without WebGL2. */
  rebuild(content: Content, signal: AbortSignal): Promise<Content | undefined>;
  /** The textures were freed, or have been rebuilt. */
  onChange(): void;
  onRebuildFailed(): void;
}

/** Holds an element's textures: it frees them far from the viewport, and rebuilds them on return or for a new size. */
export class TextureResidency<Content extends { readonly textures: Textures }> implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #owner: TextureOwner<Content>;
  #content: Content | undefined;
  #unsubscribe: Unsubscribe | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #rebuilding: AbortController | undefined;

  constructor(host: ControllerHost, owner: TextureOwner<Content>) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  /** Its textures may have been freed. */
  get content(): Content | undefined {
    return this.#content;
  }

  /** The content, if it can be drawn. */
  get resident(): Content | undefined {
    return this.#content?.textures.isFreed ? undefined : this.#content;
  }

  /** Takes new content, and frees the old. */
  set(content: Content | undefined): void {
    this.#content?.textures.free();
    this.#content = content;
    this.hostDisconnected();
    if (this.#host.isConnected) this.hostConnected();
  }

  /** Call it when about to draw. It starts a rebuild if the textures are missing, too small or far too large. */
  check(): void {
    const content = this.#content;
    if (!content || this.#rebuilding) return;
    if (content.textures.isFreed) this.#rebuild(content);
    else if (!content.textures.suit(this.#owner.areaOf(content))) this.#rebuild(content, RESIZE_DELAY_MS);
  }

  hostConnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = this.#content && watchProximity(this.#host, KEEP_MARGIN_PERCENT, this.#onProximity);
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#cancel();
  }

  readonly #onProximity = (isNear: boolean): void => {
    if (isNear && this.#rebuilding) return;
    this.#cancel();
    if (isNear) this.check();
    else if (this.resident) this.#timer = setTimeout(() => this.#release(), RELEASE_DELAY_MS);
  };

  #release(): void {
    this.#content?.textures.free();
    this.#owner.onChange();
  }

  #rebuild(content: Content, delayMs = 0): void {
    this.#cancel();
    const { signal } = (this.#rebuilding = new AbortController());
    this.#timer = setTimeout(async () => {
      const rebuilt = await this.#owner.rebuild(content, signal).catch(() => undefined);
      if (signal.aborted) return rebuilt?.textures.free();
      // `#rebuilding` stays set after a failure, so that it is not repeated in every frame.
      if (!rebuilt) return this.#owner.onRebuildFailed();
      this.set(rebuilt);
      this.#owner.onChange();
    }, delayMs);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#rebuilding?.abort();
    this.#rebuilding = undefined;
  }
}
