/** Undoes whatever the call that returned it started. */
export type Unsubscribe = () => void;

/** Listens for each of the space-separated `types`. Passive unless `options` say otherwise. */
export function listen<E extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions = { passive: true },
): Unsubscribe {
  const names = types.split(' ');
  for (const name of names) target.addEventListener(name, listener as EventListener, options);
  return () => {
    for (const name of names) target.removeEventListener(name, listener as EventListener, options);
  };
}

export function unsubscribeAll(...subscriptions: Unsubscribe[]): Unsubscribe {
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
