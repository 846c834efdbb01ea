import { css, ReactiveElement, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { Bundle } from '../formats/bundle.js';
import { BundleError, type BundleWarning } from '../formats/problems.js';
import type { BundleInput, BundleSource } from '../formats/sources.js';
import { setting } from '../shared/setting.js';
import { oneOf, type Parser } from '../shared/values.js';
import { warn } from '../shared/warn.js';
import { XlErrorEvent, XlLoadEvent, XlProgressEvent } from './events.js';

const NEAR_VIEWPORT = '50%';
const WARNINGS_IN_CONSOLE = 10;

/** A URL, without the spaces and curly quotes that editors put round it. A bound `false` is no URL. */
export const address: Parser<string> = (raw) => (raw ? String(raw).replace(/^[\s“”„″]+|[\s“”″]+$/g, '') : '');

/**
 * What `<xl-scene>` and `<xl-material>` share: when to load, which load wins, the events, the poster, and letting go.
 * A subclass gives `marker`, `prepare` and `present`, and draws on `canvas`.
 *
 * @slot - The poster while there is no picture: before the first load, and if it fails.
 * @csspart canvas - The picture.
 * @fires {XlProgressEvent} xl-progress - More of the bundle has arrived.
 * @fires {XlLoadEvent} xl-load - The first frame is drawn. Carries `warnings`.
 * @fires {XlErrorEvent} xl-error - A load failed. Carries a stable `code` and a `message`.
 */
export abstract class BundleElement<Content> extends ReactiveElement {
  /** The host has no height of its own: a subclass adds an `aspect-ratio`, here and in its preload.css. */
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
      position: relative;
      overflow: hidden;
    }
    :host([hidden]),
    [hidden] {
      display: none;
    }
    canvas,
    ::slotted(img) {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
  `;

  /** The URL of a zip, or of a folder if it ends in `/`. */
  @setting(address, '') src!: string;

  /** `lazy` waits to load `src` until the element nears the viewport; `eager` does not wait. */
  @setting(oneOf('lazy', 'eager'), 'lazy') loading!: 'lazy' | 'eager';

  /** Fills the element, and is hidden while there is no content. The subclass sets its size in pixels. */
  protected readonly canvas = document.createElement('canvas');
  readonly #poster = document.createElement('slot');
  /** The attributes' source when last looked at, as text. */
  #declared = '';
  /** What should be showing. It outlives a disconnection, so that the picture can come back. */
  #wanted: BundleSource | undefined;
  #isDue = false;
  #shown: { source: BundleSource; bundle: Bundle } | undefined;
  #attempt: AbortController | undefined;
  #nearness: IntersectionObserver | undefined;

  /** Matches the lower-case name of a file that marks a bundle's root, such as `theme.txt`. */
  protected abstract readonly marker: RegExp;

  /**
   * Reads all that is needed from the bundle, or throws a BundleError. It must leave the picture alone and hold
   * nothing but the bundle's bitmaps, because its result is dropped if a newer load has started (`signal` tells).
   */
  protected abstract prepare(bundle: Bundle, signal: AbortSignal): Promise<Content>;

  /**
   * Swaps the content in, frees the old, and draws the first frame before returning, even when off screen or of no
   * size. With undefined it only frees. Afterwards the old bundle's bitmaps are closed. If it throws, the load fails.
   */
  protected abstract present(content: Content | undefined): void;

  /**
   * What the attributes ask for; looked at after every update. To load loose files, return a Map from the paths that
   * `prepare` reads to their URLs.
   */
  protected source(): string | Map<string, string> {
    return this.src;
  }

  /**
   * Loads a zip (`Blob`, `File` or `ArrayBuffer`) or a list of files. Resolves, with any warnings, once the first frame
   * is drawn. Rejects with a `BundleError`, whose code is `aborted` if a newer load took over.
   */
  load(input: BundleInput): Promise<readonly BundleWarning[]> {
    this.#noteSource();
    // A FileList is live: it empties when its input is reset.
    return this.#start(input instanceof FileList ? [...input] : input);
  }

  /** Loads the same source again, for a setting that changes what `prepare` reads. */
  protected reload(): void {
    this.#want(this.#wanted);
    this.requestUpdate();
  }

  /** Tells the page of a failure, through `xl-error` and the console. Failed loads are reported already. */
  protected report(error: BundleError): void {
    warn(this, error.message);
    this.dispatchEvent(new XlErrorEvent(error));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.canvas.part.add('canvas');
    this.#showPicture(Boolean(this.#shown));
    root.append(this.canvas, this.#poster);
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWaiting();
    // A framework that reorders children puts the element straight back, and the picture should survive that.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#want(this.#wanted);
      this.#swap();
    });
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (this.#noteSource()) this.#want(this.#declared ? this.source() : undefined);
    if (!this.#isDue || !this.isConnected) return;
    if (!this.#wanted) this.#swap();
    else if (this.loading === 'eager') this.#start(this.#wanted);
    else {
      // `scrollMargin` gives the same head start inside scrolling boxes, where browsers know it.
      const margins = { rootMargin: NEAR_VIEWPORT, scrollMargin: NEAR_VIEWPORT };
      this.#nearness ??= new IntersectionObserver((entries) => {
        if (this.#isDue && this.#wanted && entries.some((entry) => entry.isIntersecting)) this.#start(this.#wanted);
      }, margins);
      this.#nearness.observe(this);
    }
  }

  /** True if the attributes ask for something new. */
  #noteSource(): boolean {
    const source = this.source();
    return this.#declared !== (this.#declared = typeof source === 'string' ? source : [...source].join());
  }

  #want(source: BundleSource | undefined): void {
    this.#attempt?.abort();
    this.#stopWaiting();
    this.#wanted = source;
    this.#isDue = true;
  }

  #stopWaiting(): void {
    this.#nearness?.disconnect();
  }

  #start(source: BundleSource): Promise<readonly BundleWarning[]> {
    this.#want(source);
    this.#isDue = false;
    const result = this.#run(source, (this.#attempt = new AbortController()));
    // A failure is reported by event as well, so the caller need not catch it.
    result.catch(() => {});
    return result;
  }

  async #run(source: BundleSource, attempt: AbortController): Promise<readonly BundleWarning[]> {
    const { signal } = attempt;
    const onProgress = (loaded: number, total: number): unknown =>
      signal.aborted || this.dispatchEvent(new XlProgressEvent(loaded, total));
    let bundle: Bundle | undefined;
    try {
      bundle = await Bundle.open(source, { marker: this.marker, signal, onProgress });
      const content = await this.prepare(bundle, signal);
      signal.throwIfAborted();
      this.#swap(content, { source, bundle });
    } catch (thrown) {
      const wasReplaced = signal.aborted;
      attempt.abort();
      bundle?.close();
      if (wasReplaced) throw new BundleError('aborted', 'bundle', 'replaced or removed while loading');
      const error = thrown instanceof BundleError ? thrown : new BundleError('unreadable', 'bundle', String(thrown));
      this.#wanted = this.#shown?.source ?? source;
      this.report(error);
      throw error;
    }
    const { warnings } = bundle;
    for (const { message } of warnings.slice(0, WARNINGS_IN_CONSOLE)) warn(this, message);
    this.dispatchEvent(new XlLoadEvent(warnings));
    return warnings;
  }

  #swap(content?: Content, next?: { source: BundleSource; bundle: Bundle }): void {
    if (!next && !this.#shown) return;
    this.present(content);
    this.#shown?.bundle.close();
    this.#shown = next;
    this.#showPicture(Boolean(next));
  }

  #showPicture(hasPicture: boolean): void {
    this.canvas.hidden = !hasPicture;
    this.#poster.hidden = hasPicture;
  }
}
