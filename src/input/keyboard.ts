import { listen, stopAll, type Stop } from '../shared/listen.js';
import { clamp } from '../shared/math.js';
import { pointerSignals, type PointerSettings } from './pointer.js';
import type { InputReading, InputSource } from './source.js';

const STEP = 0.25;
const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

/** Arrow keys while the stack itself has focus, and a lean toward a descendant that has it. */
export function keyboardInput(host: HTMLElement, settings: PointerSettings): InputSource {
  let reading: InputReading | null = null;
  let focused: Element | undefined;

  function onKey(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    // Keys in a descendant, and shortcuts, are someone else's.
    if (event.target !== host || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') reading = null;
    if (!step) return;
    event.preventDefault();
    const { pointerX = 0, pointerY = 0 } = reading ?? {};
    reading = { pointerX: clamp(pointerX + step[0]), pointerY: clamp(pointerY + step[1]) };
  }

  return {
    connect(wake): Stop {
      // Tabbing to a stack scrolls it into view, so focus can arrive before this runs.
      focused = host.querySelector(':focus-visible') ?? undefined;
      return stopAll(
        listen<KeyboardEvent>(host, 'keydown', (event) => (onKey(event), wake()), { passive: false }),
        listen(host, 'focusin focusout', (event) => {
          const target = event.composedPath()[0] as Element;
          // A click focuses too, but then the pointer is already leading.
          focused =
            event.type === 'focusin' && target !== host && target.matches(':focus-visible') ? target : undefined;
          if (settings.resets) reading = null;
          wake();
        }),
        () => (reading = null),
      );
    },
    read() {
      if (focused) {
        const { x, y, width, height } = focused.getBoundingClientRect();
        const centre = { clientX: x + width / 2, clientY: y + height / 2 };
        reading = pointerSignals(centre, host.getBoundingClientRect(), settings.referencePosition);
        // Measured once: leaning moves the element, and it must not chase itself.
        focused = undefined;
      }
      return reading;
    },
  };
}
