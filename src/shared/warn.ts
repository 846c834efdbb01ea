const FORMAT_MARK = /%(?=[a-z])/gi;
const warned = new WeakMap<Element, Set<string>>();

/** Warns once per element and message. The element is logged too, so that DevTools can reveal it. */
export function warn(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (messages.has(message)) return;
  messages.add(message);
  warned.set(element, messages);
  // The console reads % in its first argument as a format, and messages quote the author's text.
  console.warn(`<${element.localName}> ${message}`.replace(FORMAT_MARK, '%%'), element);
}

/** Reports an error as if it had not been caught, without stopping the caller. */
export function reportThrown(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}
