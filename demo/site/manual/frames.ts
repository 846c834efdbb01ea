// The frames in which the manual's snippets run.

type View = Window & typeof globalThis;

function fitToContent(frame: HTMLIFrameElement, view: View): void {
  const { body } = view.document;
  const fit = (): void => frame.style.setProperty('height', `${Math.ceil(body.getBoundingClientRect().height)}px`);
  // An observer reports in the frames of its own window. Resizing the frame from inside it would count as a loop.
  new view.ResizeObserver(() => requestAnimationFrame(fit)).observe(body);
  fit();
}

/** Says that a frame scrolls, until the reader has scrolled it. One with room above its snippet starts on the snippet. */
function offerScrolling(example: Element, view: View): void {
  const root = view.document.documentElement;
  const scrollablePx = root.scrollHeight - root.clientHeight;
  if (example.matches('.scroll')) root.scrollTop = scrollablePx / 2;
  const startPx = root.scrollTop;
  example.classList.toggle('can-scroll', scrollablePx > 0);
  view.addEventListener('scroll', () => root.scrollTop !== startPx && example.classList.remove('can-scroll'));
}

export function prepareFrame(frame: HTMLIFrameElement): void {
  const example = frame.closest('.example')!;
  function onLoad(): void {
    const view = frame.contentWindow as View | null;
    if (!view || view.location.href === 'about:blank') return;
    if (example.matches('.content')) fitToContent(frame, view);
    else offerScrolling(example, view);
  }
  frame.addEventListener('load', onLoad);
  if (frame.contentDocument?.readyState === 'complete') onLoad();
}
