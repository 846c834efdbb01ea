import { frameLoop, type FrameJob } from '../../engine/frame-loop.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { windowOf } from '../../shared/tree.js';

/** What leaves the box still paints and takes clicks, but adds nothing for the page to scroll to. */
const CONTAINED = /* css */ `
  :host {
    contain: layout;
  }
`;

/** Firefox ignores that on a grid, so there the slot takes over as the grid. */
const GRID_IN_SLOT = /* css */ `
  :host {
    display: flex;
  }

  slot {
    display: grid;
    position: relative;
    flex: 1;
    align-self: stretch;
    min-width: 0;
    grid: inherit;
    gap: inherit;
    place-content: inherit;
    place-items: inherit;
  }
`;

/** These open in the top layer, which no ancestor can capture. */
const IN_TOP_LAYER = 'dialog,[popover]';

/** True if something in `element` is fixed to the viewport. Nothing inside a transform is. */
function holdsFixedContent(element: Element): boolean {
  return [...element.children].some((child) => {
    const { position, transform } = getComputedStyle(child);
    if (child.matches(IN_TOP_LAYER)) return false;
    return position === 'fixed' || (transform === 'none' && holdsFixedContent(child));
  });
}

/** Keeps a stack's motion from changing what the page can scroll, unless that would displace its content. */
export class Containment implements FrameJob {
  readonly #stack: HTMLElement;
  readonly #sheet = new LiveSheet();
  #observer: MutationObserver | undefined;
  #isWanted = false;
  #wouldDisplace = false;
  #hasGridInSlot = false;

  constructor(stack: HTMLElement) {
    this.#stack = stack;
  }

  /** `stillChildren` are watched for content that becomes fixed. */
  configure(isWanted: boolean, stillChildren: Element[]): void {
    this.stop();
    this.#isWanted = isWanted;
    this.write();
    if (!isWanted || !this.#stack.isConnected) return;
    this.check();
    for (const child of stillChildren) {
      this.#observer ??= new MutationObserver(this.#onMutations);
      this.#observer.observe(child, { subtree: true, childList: true, attributeFilter: ['class', 'style'] });
    }
  }

  /** Checks the content again, before the next paint. */
  check(): void {
    if (this.#isWanted) frameLoop(windowOf(this.#stack)).request(this);
  }

  stop(): void {
    this.#observer?.disconnect();
    frameLoop(windowOf(this.#stack)).cancel(this);
  }

  read(): void {
    const stack = this.#stack;
    const { display, verticalAlign } = getComputedStyle(stack);
    // A contained box has no baseline, and is the containing block of what is fixed inside it.
    const sitsInText = display.startsWith('inline') && verticalAlign === 'baseline' && !!stack.textContent?.trim();
    this.#wouldDisplace = sitsInText || holdsFixedContent(stack);
    const isOurGrid = display === (this.#hasGridInSlot ? 'flex' : 'grid');
    if (display !== 'none') this.#hasGridInSlot = isOurGrid && CSS.supports('-moz-appearance', 'none');
  }

  write(): void {
    const isContained = this.#isWanted && !this.#wouldDisplace;
    this.#hasGridInSlot &&= isContained;
    const rules = [isContained && CONTAINED, this.#hasGridInSlot && GRID_IN_SLOT];
    this.#sheet.write(this.#stack.shadowRoot as ShadowRoot, rules.filter(Boolean).join(''));
  }

  readonly #onMutations = (records: MutationRecord[]): void => {
    // A style that is rewritten in every frame must not cost a search in every frame.
    const matters = ({ attributeName, target }: MutationRecord): boolean =>
      attributeName !== 'style' || (target as HTMLElement).style.position === 'fixed';
    if (records.some(matters)) this.check();
  };
}
