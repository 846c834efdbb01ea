// What React cannot do for a custom element by rendering it.
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { takeMissedEvents } from './missed-events.js';

export type Props = Record<string, unknown>;
export type Handlers = Record<string, ((event: Event) => void) | undefined>;

/** React 18 warns about a layout effect on the server, where no effect runs. */
const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Calls the latest handler for each of the element's own events. `handlers` has every event type as a key. */
export function useEventHandlers(ref: RefObject<HTMLElement | null>, handlers: Handlers): void {
  const latest = useRef(handlers);
  useBrowserLayoutEffect(() => {
    latest.current = handlers;
  });
  useBrowserLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const handle = (event: Event): void => latest.current[event.type]?.(event);
    // Events bubble, and a nested carousel's index is not this one's.
    const listener = (event: Event): unknown => event.target === element && handle(event);
    const types = Object.keys(latest.current);
    for (const type of types) element.addEventListener(type, listener);
    takeMissedEvents(element).forEach(handle);
    return () => types.forEach((type) => element.removeEventListener(type, listener));
  }, [ref]);
}

/** Sets the properties that have no text form, each when it changes. */
export function useProperties(ref: RefObject<HTMLElement | null>, properties: Props): void {
  const previous = useRef<Props>({});
  useBrowserLayoutEffect(() => {
    const changed = Object.entries(properties).filter(([name, value]) => value !== previous.current[name]);
    if (ref.current) Object.assign(ref.current, Object.fromEntries(changed));
    previous.current = properties;
  });
}

/** A carousel follows its current slide when slides are added or moved. A given `index` outranks that. */
export function useControlledIndex(ref: RefObject<HTMLElement | null>, index: unknown): void {
  const previousSlides = useRef<Element[] | undefined>(undefined);
  useBrowserLayoutEffect(() => {
    const element = ref.current;
    const before = previousSlides.current;
    const slides = element && index !== undefined && index !== null ? [...element.children] : undefined;
    previousSlides.current = slides;
    if (!element || !slides || !before) return;
    const haveChanged = slides.length !== before.length || slides.some((slide, place) => slide !== before[place]);
    if (haveChanged) Object.assign(element, { index });
  });
}
