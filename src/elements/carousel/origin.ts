/** The element at which an event began, even if that is inside a shadow root. */
export function originOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}
