/** Stands in for the signal's own method, which Safari has only from 15.4. */
export function stopIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new DOMException('The load was stopped.', 'AbortError');
}
