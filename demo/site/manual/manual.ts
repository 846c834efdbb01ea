// The script of the manual's pages, which .tools/manual/ writes. They can be read without it.
import { copyText } from '../copy.js';
import { buttonRow, exampleButtons, newButton } from '../example-buttons.js';
import { prepareFrame } from './frames.js';
import { enableSearch } from './search.js';

for (const code of document.querySelectorAll<HTMLElement>('.code')) {
  const { markup, name = 'example' } = code.closest<HTMLElement>('.example')?.dataset ?? {};
  const text = code.textContent;
  code.prepend(
    markup ? exampleButtons(markup, name) : buttonRow(newButton('Copy', (button) => void copyText(button, text))),
  );
}

document.querySelectorAll<HTMLIFrameElement>('.example iframe').forEach(prepareFrame);

// In a long list, the current page may be out of sight.
const contents = document.querySelector('#contents')!;
contents.scrollTop =
  (contents.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - contents.clientHeight / 2;

enableSearch(document.querySelector('form.search')!);
