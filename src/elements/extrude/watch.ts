import { listen, type Stop, stopAll } from '../../shared/listen.js';
import { ancestorsOf } from '../../shared/tree.js';

const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributeOldValue: true };
const CAPTURE = { capture: true };
const CONTENT_EVENTS = 'load error input focusin focusout transitionrun animationstart';
/** WebKitGTK's stream of a canvas stalls unless it is given a rate. */
const STREAM_FPS = 120;

/** Calls `onChange` after anything that may have changed how the `host`'s content looks. */
export class ContentWatcher {
  readonly #onChange: () => void;
  readonly #sizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  readonly #followed = new Map<Element, Stop | undefined>();
  readonly #stopListening: Stop;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#onChange = onChange;
    this.#sizes = new ResizeObserver(onChange);
    this.#mutations = new MutationObserver((records) => {
      if (records.some((record) => this.#mayRestyle(record))) onChange();
    });
    this.#sizes.observe(host);
    for (const node of [host, document.head]) this.#mutations.observe(node, EVERY_CHANGE);
    this.#stopListening = stopAll(
      listen(host, CONTENT_EVENTS, onChange, CAPTURE),
      // A drawing may have hundreds of shapes: too many to read again each time the pointer crosses one.
      listen(
        host,
        'pointerenter pointerleave',
        ({ target }) => (target as SVGElement).ownerSVGElement ?? onChange(),
        CAPTURE,
      ),
      listen(document.head, 'load', onChange, CAPTURE),
      listen(host.shadowRoot!, 'slotchange', onChange),
      listen(window, 'resize', onChange),
      listen(matchMedia('(prefers-color-scheme:dark)'), 'change', onChange),
      ...[...ancestorsOf(host)].map((ancestor) => {
        this.#mutations.observe(ancestor, { attributeOldValue: true });
        return listen(ancestor, 'pointerenter pointerleave', onChange);
      }),
    );
  }

  /** Watches these elements too, wherever they live. A late font or picture shows as a change in their size. */
  follow(originals: Element[]): void {
    for (const [element, stop] of this.#followed) {
      if (originals.includes(element)) continue;
      this.#followed.delete(element);
      this.#sizes.unobserve(element);
      stop?.();
    }
    for (const element of originals) {
      for (const node of [element, element.shadowRoot]) if (node) this.#mutations.observe(node, EVERY_CHANGE);
      if (this.#followed.has(element)) continue;
      this.#sizes.observe(element);
      this.#followed.set(
        element,
        element instanceof HTMLCanvasElement ? watchDrawing(element, this.#onChange) : undefined,
      );
    }
  }

  stop(): void {
    this.follow([]);
    this.#sizes.disconnect();
    this.#mutations.disconnect();
    this.#stopListening();
  }

  /**
   * Stacks and animations write inline styles round the content on every frame. Those that inherit reach the copies
   * by themselves, so there only a change in the author's own custom properties matters.
   */
  #mayRestyle({ attributeName, oldValue, target }: MutationRecord): boolean {
    const variablesIn = (style: string | null): string => `${style?.match(/--(?!xl-)[^;]*/g) ?? ''}`;
    return (
      attributeName !== 'style' ||
      this.#followed.has(target as Element) ||
      variablesIn(oldValue) !== variablesIn((target as Element).getAttribute('style'))
    );
  }
}

/** A canvas fires no event when it is drawn on, but a stream of it gets a frame then, and only then. */
function watchDrawing(canvas: HTMLCanvasElement, onDraw: () => void): Stop | undefined {
  const video = document.createElement('video');
  const onFrame = (): void => {
    onDraw();
    video.requestVideoFrameCallback(onFrame);
  };
  try {
    const stream = (video.srcObject = canvas.captureStream(STREAM_FPS));
    video.muted = video.playsInline = true;
    video.play().catch(() => {});
    onFrame();
    return () => {
      stream.getTracks()[0]!.stop();
      video.srcObject = null;
    };
  } catch {
    // A canvas that holds another origin's picture cannot be streamed. `refresh()` still copies it.
  }
}
