/**
 * A `touchmove` listener for a drag handle. Chromium flings after a quick drag even under `touch-action: none`. Nothing
 * scrolls, but the next tap only stops that fling, and clicks nothing.
 */
export const preventFling = (event: TouchEvent): void => event.preventDefault();
