import { listen, stopAll, type Stop } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';

/** Calls `onChange` when a canvas that fills `host` has to be measured and drawn again. */
export function watchCanvas(host: HTMLElement, canvas: HTMLCanvasElement, onChange: () => void): Stop {
  const page = windowOf(host);
  const observer = new page.ResizeObserver(onChange);
  observer.observe(host);
  // Padding changes the canvas, but perhaps not the host's content box.
  observer.observe(canvas);
  return stopAll(() => observer.disconnect(), watchDensity(page, onChange), watchChildren(host, onChange));
}

/** WebKitGTK rebuilds the boxes in a shadow host whose children change, and shows a canvas blank until it is drawn. */
export function watchChildren(host: HTMLElement, onChange: () => void): Stop {
  const observer = new MutationObserver(onChange);
  observer.observe(host, { childList: true });
  if (host.parentElement?.shadowRoot) observer.observe(host.parentElement, { childList: true });
  return () => observer.disconnect();
}

/** Zooming the page, or moving it to another screen, changes the density of pixels though perhaps no size. */
export function watchDensity(page: Window, onChange: () => void): Stop {
  const untilItChanges = (): Stop =>
    listen(page.matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`), 'change', () => {
      stop();
      stop = untilItChanges();
      onChange();
    });
  let stop = untilItChanges();
  // Safari knows `resolution` only from version 16.
  return stopAll(() => stop(), listen(page, 'resize', onChange));
}
