// The script of the manual's pages, which .tools/manual/ writes. They can be read without it.
import { copyText } from '../copy.js';
import { buttonRow, exampleButtons, newButton } from '../example-buttons.js';
import { enableSearch } from './search.js';

function fitToContent(frame: HTMLIFrameElement): void {
  const body = frame.contentDocument?.body;
  // An observer reports in the frames of its own window.
  const view = frame.contentWindow as (Window & typeof globalThis) | null;
  if (!body || !view || view.location.href === 'about:blank') return;
  const fit = (): void => frame.style.setProperty('height', `${Math.ceil(body.getBoundingClientRect().height)}px`);
  // Resizing the frame from inside the observer would be reported as a loop.
  new view.ResizeObserver(() => requestAnimationFrame(fit)).observe(body);
  fit();
}

for (const code of document.querySelectorAll<HTMLElement>('.code')) {
  const { markup, name = 'example' } = code.closest<HTMLElement>('.example')?.dataset ?? {};
  const text = code.textContent;
  code.prepend(
    markup ? exampleButtons(markup, name) : buttonRow(newButton('Copy', (button) => void copyText(button, text))),
  );
}

for (const frame of document.querySelectorAll<HTMLIFrameElement>('.example.content iframe')) {
  frame.addEventListener('load', () => fitToContent(frame));
  if (frame.contentDocument?.readyState === 'complete') fitToContent(frame);
}

// In a long list, the current page may be out of sight.
const contents = document.querySelector('#contents')!;
contents.scrollTop =
  (contents.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - contents.clientHeight / 2;

enableSearch(document.querySelector('form.search')!);
