import { listen, unsubscribeAll, type Unsubscribe } from '../shared/listen.js';
import { windowOf } from '../shared/tree.js';

/** Calls `onChange` when a canvas that fills `host` has to be measured and drawn again. */
export function watchCanvas(host: HTMLElement, canvas: HTMLCanvasElement, onChange: () => void): Unsubscribe {
  const page = windowOf(host);
  const observer = new page.ResizeObserver(onChange);
  observer.observe(host);
  // Padding changes the canvas, but perhaps not the host's content box.
  observer.observe(canvas);
  return unsubscribeAll(() => observer.disconnect(), watchDensity(page, onChange), watchChildren(host, onChange));
}

/** WebKitGTK rebuilds the boxes in a shadow host whose children change, and shows a canvas blank until it is drawn. */
export function watchChildren(host: HTMLElement, onChange: () => void): Unsubscribe {
  const observer = new MutationObserver(onChange);
  observer.observe(host, { childList: true });
  if (host.parentElement?.shadowRoot) observer.observe(host.parentElement, { childList: true });
  return () => observer.disconnect();
}

/** Zooming the page, or moving it to another screen, changes the density of pixels though perhaps no size. */
export function watchDensity(page: Window, onChange: () => void): Unsubscribe {
  const listenForNextChange = (): Unsubscribe =>
    listen(page.matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`), 'change', () => {
      unsubscribe();
      unsubscribe = listenForNextChange();
      onChange();
    });
  let unsubscribe = listenForNextChange();
  // Safari knows `resolution` only from version 16.
  return unsubscribeAll(() => unsubscribe(), listen(page, 'resize', onChange));
}
