import { listen, type Unsubscribe } from '../shared/listen.js';

const FIRST_DELAY_MS = 1000;
const MAX_DELAY_MS = 30000;

/** Calls `retry` once: when the browser comes back online, or after a delay that doubles with each failure. */
export function retryDownload(page: Window, failures: number, retry: () => void): Unsubscribe {
  const timer = setTimeout(run, Math.min(FIRST_DELAY_MS * 2 ** (failures - 1), MAX_DELAY_MS));
  const stopListening = listen(page, 'online', run);

  function cancel(): void {
    clearTimeout(timer);
    stopListening();
  }

  function run(): void {
    cancel();
    retry();
  }

  return cancel;
}
