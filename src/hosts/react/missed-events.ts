// An element starts as soon as its tag is defined, so it can finish loading before React hydrates it.

/** The events that report a state, by that state. Only the latest of each state is worth delivering late. */
const STATE_BY_EVENT: Record<string, string> = {
  'xl-load': 'load',
  'xl-error': 'load',
  'xl-slide-change': 'slide',
  'xl-sensor-state': 'sensors',
};

const missedEvents = new WeakMap<EventTarget, Record<string, Event>>();
const mountedElements = new WeakSet<EventTarget>();

function remember(event: Event): void {
  const [target] = event.composedPath();
  const state = STATE_BY_EVENT[event.type];
  if (!target || !state || mountedElements.has(target)) return;
  missedEvents.set(target, { ...missedEvents.get(target), [state]: event });
}

/** Safe to call many times, and on a server. */
export function recordMissedEvents(types: readonly string[]): void {
  if (typeof document === 'undefined') return;
  for (const type of types) if (type in STATE_BY_EVENT) document.addEventListener(type, remember, true);
}

/** The events that an element fired before it had handlers. Each is given once. */
export function takeMissedEvents(element: Element): Event[] {
  const events = Object.values(missedEvents.get(element) ?? {});
  missedEvents.delete(element);
  mountedElements.add(element);
  return events;
}
