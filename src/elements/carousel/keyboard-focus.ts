import { listen, unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { innermostTargetOf, isInOverlay } from './event-path.js';

const FIELDS = 'select, :read-write';
const NAVIGATION_KEY = /^(Tab|Home|End|Arrow\w+)$/;
const CAPTURE = { capture: true, passive: true };

function holdsFocus(host: Element): boolean {
  return host.contains((host.getRootNode() as Document | ShadowRoot).activeElement);
}

/**
 * Calls `listener` when someone starts to use a carousel by the keyboard or by assistive technology, or enters a field
 * or a dialog in it. The focus that a click, a tap or a drag leaves behind does not count until a key moves on from it.
 */
export function onKeyboardFocus(host: HTMLElement, listener: () => void): Unsubscribe {
  let isPressing = false;
  let isFocusedByPointer = false;

  function onPress(): void {
    isPressing = true;
    // The focus that a press brings comes before the timer.
    setTimeout(() => (isPressing = false));
  }

  function onFocusIn(event: Event): void {
    isFocusedByPointer ||= isPressing;
    if (!isFocusedByPointer || innermostTargetOf(event).matches(FIELDS) || isInOverlay(event, host)) listener();
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    // When the window loses the focus, the element keeps it, and gets another focusin on the visitor's return.
    isFocusedByPointer &&= host.contains(relatedTarget as Node | null) || holdsFocus(host);
  }

  function onKeyDown({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): void {
    if (!isFocusedByPointer || !NAVIGATION_KEY.test(key) || altKey || ctrlKey || metaKey) return;
    isFocusedByPointer = false;
    listener();
  }

  return unsubscribeAll(
    listen(host, 'mousedown', onPress, CAPTURE),
    listen(host, 'focusin', onFocusIn),
    listen(host, 'focusout', onFocusOut),
    listen(host, 'keydown', onKeyDown, CAPTURE),
  );
}
