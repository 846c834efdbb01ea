import { listen, unsubscribeAll, type Unsubscribe } from '../shared/listen.js';
import { clamp } from '../shared/math.js';
import { viewportRectOf } from '../shared/zoom.js';
import { watchFocusLoss } from './focus-loss.js';
import { locate } from './locate.js';
import { pointerSignals, type PointerSettings } from './pointer/pointer.js';
import type { InputReading, InputSource } from './source.js';

const STEP = 0.25;
const ARROWS: Record<string, { x: number; y: number }> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

/** Arrow keys while the stack itself has focus, and a lean toward a descendant that has it. */
export function keyboardInput(host: HTMLElement, settings: PointerSettings): InputSource {
  let reading: InputReading | null = null;
  /** Measured once, in the next frame: leaning moves the element, and it must not chase itself. */
  let newlyFocused: Element | null = null;

  function onKeyDown(event: KeyboardEvent): void {
    // Keys in a descendant, and shortcuts, are someone else's.
    if (event.target !== host || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') reading = null;
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    const { pointerX = 0, pointerY = 0 } = reading ?? {};
    reading = { pointerX: clamp(pointerX + step.x), pointerY: clamp(pointerY + step.y) };
  }

  function onFocusIn(event: FocusEvent): void {
    const target = event.composedPath()[0] as Element;
    release();
    // A click focuses too, but then the pointer is already leading.
    if (target !== host && target.matches(':focus-visible')) newlyFocused = target;
  }

  function release(): void {
    newlyFocused = null;
    if (settings.resets) reading = null;
  }

  function leanToward(element: Element): void {
    const { x, y, width, height } = viewportRectOf(element);
    const centre = { clientX: x + width / 2, clientY: y + height / 2 };
    reading = pointerSignals(locate(centre, host), settings.referencePosition);
  }

  return {
    connect(wake): Unsubscribe {
      // Tabbing to a stack scrolls it into view, so focus can arrive before this runs.
      newlyFocused = host.querySelector(':focus-visible');
      const unsubscribe = unsubscribeAll(
        listen(host, 'keydown', onKeyDown, { passive: false }),
        listen(host, 'focusin', onFocusIn),
        listen(host, 'focusout', release),
        listen(host, 'keydown focusin focusout', wake),
        watchFocusLoss(host, () => {
          release();
          wake();
        }),
      );
      return () => {
        unsubscribe();
        reading = null;
      };
    },
    read() {
      if (newlyFocused) leanToward(newlyFocused);
      newlyFocused = null;
      return reading;
    },
  };
}
