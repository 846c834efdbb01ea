import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import type { OpenOptions } from '../formats/bundle/files.js';
import { BundleError, TemporaryError, type BundleWarning } from '../formats/problems.js';
import type { BundleSource } from '../formats/bundle/sources.js';
import type { Unsubscribe } from '../shared/listen.js';
import { setting } from '../shared/setting.js';
import { windowOf } from '../shared/tree.js';
import { oneOf } from '../shared/values.js';
import { warn } from '../shared/warn.js';
import { XlErrorEvent, XlLoadEvent, XlProgressEvent } from './events.js';
import { GpuError } from '../gpu/gpu-error.js';
import { watchProximity } from '../gpu/watch-proximity.js';
import { retryDownload } from './network-retry.js';
import { Retry } from './retry.js';

const LOAD_MARGIN_PERCENT = 50;
const WARNINGS_IN_CONSOLE = 10;

/** The URL of a zip or folder, or a map from the paths that `prepare` reads to their URLs. Empty for nothing. */
export type DeclaredSource = string | Map<string, string>;

/** What a source is opened as, such as a Bundle. */
export interface OpenedSource {
  /** What `xl-load` will carry. */
  readonly warnings: BundleWarning[];
  close?(): void;
}

export type SourceOptions = Omit<OpenOptions, 'marker'>;

interface Recovery {
  cause: 'gpu' | 'download';
  failures: number;
  lastMessage?: string;
}

interface Loaded<Content> {
  source: BundleSource;
  opened: OpenedSource;
  content: Content;
}

/** The base of elements that load a picture: when to load, which load wins, the events, and cleanup. */
export abstract class LoadingElement<Content, Opened extends OpenedSource> extends ReactiveElement {
  /** With `lazy`, loading starts when the element nears the viewport. With `eager`, it starts at once. */
  @setting(oneOf('lazy', 'eager'), 'lazy') loading!: 'lazy' | 'eager';

  /** The subclass draws here, and sets its size in pixels. */
  protected readonly canvas = document.createElement('canvas');
  /** Holds the element's children, which stand in while there is no picture. */
  protected readonly contentSlot = document.createElement('slot');
  /** The declared source when last looked at, as text. */
  #declared = '';
  /** What should be showing. It outlives a disconnection, so that the picture can come back. */
  #wanted: BundleSource | undefined;
  /** Nothing has been done about `#wanted` yet. */
  #needsLoad = false;
  #shown: Loaded<Content> | undefined;
  #attempt: AbortController | undefined;
  /** The latest load has neither succeeded nor failed yet. */
  #isLoading = false;
  /** Set while `#wanted` is being loaded again because the GPU or a download failed. */
  #recovery: Recovery | undefined;
  readonly #retry = new Retry(() => this.#startAgain());
  #cancelDownloadRetry: Unsubscribe | undefined;
  #unsubscribeViewport: Unsubscribe | undefined;

  /** What the markup asks for. It is looked at after every update. */
  protected abstract source(): DeclaredSource;

  /** The subclass chooses how, so that an element with no use for zips does not download their reader. */
  protected abstract openSource(source: BundleSource, options: SourceOptions): Promise<Opened>;

  /**
   * Reads all that is needed from the source, or throws a BundleError. It must leave the picture alone, because
   * its result is discarded if a newer load has started (`signal` tells).
   */
  protected abstract prepare(opened: Opened, signal: AbortSignal): Promise<Content>;

  /**
   * Swaps the content in, frees the old, and draws the first frame before returning, even when off screen or of no
   * size. With undefined it only frees. Afterwards the old bundle's bitmaps are closed. If it throws, the load fails.
   */
  protected abstract present(content: Content | undefined): void;

  /** Shows either the canvas or what stands in for it. */
  protected abstract showPicture(hasPicture: boolean): void;

  /** Frees content that will never be shown, if it holds more than the bundle's bitmaps. */
  protected discard?(content: Content): void;

  /** The error, if content is only a fallback for what was requested. It is shown, but the load counts as failed. */
  protected failureOf?(content: Content): GpuError | undefined;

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

  /** Loads the same source again, because the GPU has lost it. It keeps trying, ever less often. */
  protected recover(): void {
    if (this.#isLoading || this.#needsLoad || this.#recovery?.cause === 'download') return;
    this.#recovery ??= { cause: 'gpu', failures: 0 };
    this.#retry.schedule();
  }

  /** Takes the picture away until the next load. */
  protected clear(): void {
    this.#show(undefined);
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
    // A retry that was waiting for the viewport starts afresh once the element is back.
    if (this.#unsubscribeViewport) this.#want(this.#wanted);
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
    if (!this.#needsLoad || !this.isConnected) return;
    if (!this.#wanted) this.#show(undefined);
    else this.#whenNeeded(() => this.#startAgain());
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
    this.#isLoading = false;
    this.#recovery = undefined;
    this.#retry.cancel();
    this.#cancelDownloadRetry?.();
    this.#stopWaiting();
    this.#wanted = source;
    this.#needsLoad = true;
  }

  /** At once if the element is eager, and otherwise when it is near the viewport. */
  #whenNeeded(start: () => void): void {
    if (this.loading === 'eager') start();
    else this.#unsubscribeViewport ??= watchProximity(this, LOAD_MARGIN_PERCENT, (isNear) => isNear && start());
  }

  #stopWaiting(): void {
    this.#unsubscribeViewport?.();
    this.#unsubscribeViewport = undefined;
  }

  #start(source: BundleSource): Promise<readonly BundleWarning[]> {
    this.#want(source);
    this.#needsLoad = false;
    this.#isLoading = true;
    this.#attempt = new AbortController();
    const result = this.#run(source, this.#attempt);
    // A failure is reported by event as well, so the caller need not catch it.
    result.catch(() => {});
    return result;
  }

  #startAgain(): void {
    const recovery = this.#recovery;
    if (this.#wanted) this.#start(this.#wanted);
    this.#recovery = recovery;
  }

  async #run(source: BundleSource, attempt: AbortController): Promise<readonly BundleWarning[]> {
    const { signal } = attempt;
    const onProgress = (loaded: number, total: number): void => {
      if (!signal.aborted) this.dispatchEvent(new XlProgressEvent(loaded, total));
    };
    let opened: Opened | undefined;
    try {
      opened = await this.openSource(source, { baseUrl: this.baseURI, signal, onProgress });
      const content = await this.prepare(opened, signal);
      this.#showOrDiscard({ source, opened, content }, signal);
      const failure = this.failureOf?.(content);
      if (failure) throw failure;
    } catch (thrown) {
      const wasReplaced = signal.aborted;
      attempt.abort();
      opened?.close?.();
      if (wasReplaced) throw abortedError();
      const error = thrown instanceof BundleError ? thrown : new BundleError('unreadable', 'bundle', String(thrown));
      this.#fail(source, error);
      throw error;
    }
    this.#isLoading = false;
    this.#recovery = undefined;
    const { warnings } = opened;
    for (const { message } of warnings.slice(0, WARNINGS_IN_CONSOLE)) warn(this, message);
    this.dispatchEvent(new XlLoadEvent(warnings));
    return warnings;
  }

  #fail(source: BundleSource, error: BundleError): void {
    this.#isLoading = false;
    const isRepeat = this.#recovery?.lastMessage === error.message;
    const recovery = { failures: (this.#recovery?.failures ?? 0) + 1, lastMessage: error.message };
    if (error instanceof TemporaryError) {
      this.#recovery = { ...recovery, cause: 'download' };
      const retry = (): void => this.#whenNeeded(() => this.#startAgain());
      this.#cancelDownloadRetry = retryDownload(windowOf(this), recovery.failures, retry);
    } else if (this.#recovery?.cause === 'gpu' || error instanceof GpuError) {
      this.#recovery = { ...recovery, cause: 'gpu' };
      if (!this.#retry.isExhausted) this.#retry.schedule();
    } else {
      this.#recovery = undefined;
      this.#wanted = this.#shown?.source ?? source;
    }
    if (!isRepeat) this.report(error);
  }

  #showOrDiscard(next: Loaded<Content>, signal: AbortSignal): void {
    try {
      if (signal.aborted) throw abortedError();
      this.#show(next);
    } catch (error) {
      this.discard?.(next.content);
      throw error;
    }
  }

  #show(next: Loaded<Content> | undefined): void {
    if (!next && !this.#shown) return;
    this.present(next?.content);
    this.#shown?.opened.close?.();
    this.#shown = next;
    this.showPicture(next !== undefined);
  }
}

function abortedError(): BundleError {
  return new BundleError('aborted', 'bundle', 'replaced or removed while loading');
}

function textOf(source: DeclaredSource): string {
  return typeof source === 'string' ? source : [...source].join();
}
