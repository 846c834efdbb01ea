import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { windowOf } from '../../shared/tree.js';

/** True if the author's CSS puts some of a layer off the plane z = 0, where perspective changes its size. */
function has3dContent(layer: Element): boolean {
  const { transformStyle, transformOrigin } = getComputedStyle(layer);
  const [, , originZ = ''] = transformOrigin.split(' ');
  return transformStyle === 'preserve-3d' || !!parseFloat(originZ);
}

/** Finds the layers that need their perspective at rest too. The others drop it there, which keeps their text sharp. */
export class Content3d implements FrameJob {
  found = new Set<Element>();
  readonly #stack: Element;
  readonly #onChange: () => void;
  #layers: Element[] = [];
  #observer: MutationObserver | undefined;

  constructor(stack: Element, onChange: () => void) {
    this.#stack = stack;
    this.#onChange = onChange;
  }

  watch(layers: Element[]): void {
    this.stop();
    this.#layers = layers;
    for (const layer of layers) {
      this.#observer ??= new MutationObserver(() => this.check());
      this.#observer.observe(layer, { attributeFilter: ['class'] });
    }
    this.check();
  }

  /** Reads the layers' styles again, before the next paint. */
  check(): void {
    if (this.#layers.length > 0) frameLoop(windowOf(this.#stack)).request(this);
  }

  stop(): void {
    this.#layers = [];
    this.#observer?.disconnect();
    frameLoop(windowOf(this.#stack)).cancel(this);
  }

  read(): void {
    const found = this.#layers.filter(has3dContent);
    const isSame = found.length === this.found.size && found.every((layer) => this.found.has(layer));
    this.found = new Set(found);
    if (!isSame) this.#onChange();
  }
}
