import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { Bundle } from '../formats/bundle.js';
import { BundleError, type BundleWarning } from '../formats/problems.js';
import type { BundleSource } from '../formats/sources.js';
import { setting } from '../shared/setting.js';
import { oneOf } from '../shared/values.js';
import { warn } from '../shared/warn.js';
import { XlErrorEvent, XlLoadEvent, XlProgressEvent } from './events.js';

/** `scrollMargin` gives the same head start inside scrolling boxes, where browsers know it. */
const NEAR_VIEWPORT = { rootMargin: '50%', scrollMargin: '50%' };
const WARNINGS_IN_CONSOLE = 10;
const ANY_NAME = /^/;

/** The URL of a zip or folder, or a map from the paths that `prepare` reads to their URLs. Empty for nothing. */
export type DeclaredSource = string | Map<string, string>;

interface Loaded<Content> {
  source: BundleSource;
  bundle: Bundle;
  content: Content;
}

/** The base of elements that load a picture: when to load, which load wins, the events, and letting go. */
export abstract class LoadingElement<Content> extends ReactiveElement {
  /** `lazy` waits to load until the element nears the viewport; `eager` does not wait. */
  @setting(oneOf('lazy', 'eager'), 'lazy') loading!: 'lazy' | 'eager';

  /** The subclass draws here, and sets its size in pixels. */
  protected readonly canvas = document.createElement('canvas');
  /** Holds the element's children, which stand in while there is no picture. */
  protected readonly contentSlot = document.createElement('slot');
  /** Matches the lower-case name of a file that marks a bundle's root, such as `theme.txt`. */
  protected readonly marker: RegExp = ANY_NAME;
  /** The declared source when last looked at, as text. */
  #declared = '';
  /** What should be showing. It outlives a disconnection, so that the picture can come back. */
  #wanted: BundleSource | undefined;
  /** Nothing has been done about `#wanted` yet. */
  #isDue = false;
  #shown: Loaded<Content> | undefined;
  #attempt: AbortController | undefined;
  #viewportObserver: IntersectionObserver | undefined;

  /** What the markup asks for. It is looked at after every update. */
  protected abstract source(): DeclaredSource;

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

  /** Shows either the canvas or what stands in for it. */
  protected abstract showPicture(hasPicture: boolean): void;

  /** Loads `source` in place of what the markup asks for, until the markup changes. */
  protected loadNow(source: BundleSource): Promise<readonly BundleWarning[]> {
    this.#declared = textOf(this.source());
    return this.#start(source);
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
    this.showPicture(this.#shown !== undefined);
    root.append(this.canvas, this.contentSlot);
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
      this.#show(undefined);
    });
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#followMarkup();
    if (!this.#isDue || !this.isConnected) return;
    if (!this.#wanted) this.#show(undefined);
    else if (this.loading === 'eager') this.#start(this.#wanted);
    else this.#startNearViewport();
  }

  #followMarkup(): void {
    const source = this.source();
    const declared = textOf(source);
    if (declared === this.#declared) return;
    this.#declared = declared;
    this.#want(declared ? source : undefined);
  }

  #want(source: BundleSource | undefined): void {
    this.#attempt?.abort();
    this.#stopWaiting();
    this.#wanted = source;
    this.#isDue = true;
  }

  #startNearViewport(): void {
    this.#viewportObserver ??= new IntersectionObserver((entries) => {
      const isNear = entries.some((entry) => entry.isIntersecting);
      if (isNear && this.#isDue && this.#wanted) this.#start(this.#wanted);
    }, NEAR_VIEWPORT);
    this.#viewportObserver.observe(this);
  }

  #stopWaiting(): void {
    this.#viewportObserver?.disconnect();
  }

  #start(source: BundleSource): Promise<readonly BundleWarning[]> {
    this.#want(source);
    this.#isDue = false;
    this.#attempt = new AbortController();
    const result = this.#run(source, this.#attempt);
    // A failure is reported by event as well, so the caller need not catch it.
    result.catch(() => {});
    return result;
  }

  async #run(source: BundleSource, attempt: AbortController): Promise<readonly BundleWarning[]> {
    const { signal } = attempt;
    const onProgress = (loaded: number, total: number): void => {
      if (!signal.aborted) this.dispatchEvent(new XlProgressEvent(loaded, total));
    };
    let bundle: Bundle | undefined;
    try {
      bundle = await Bundle.open(source, { marker: this.marker, signal, onProgress });
      const content = await this.prepare(bundle, signal);
      signal.throwIfAborted();
      this.#show({ source, bundle, content });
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

  #show(next: Loaded<Content> | undefined): void {
    if (!next && !this.#shown) return;
    this.present(next?.content);
    this.#shown?.bundle.close();
    this.#shown = next;
    this.showPicture(next !== undefined);
  }
}

function textOf(source: DeclaredSource): string {
  return typeof source === 'string' ? source : [...source].join();
}
