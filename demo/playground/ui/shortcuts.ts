import { saveProject } from '../export/downloads.js';
import type { Store } from '../state/store.js';
import type { Autosave } from '../storage/autosave.js';

/** Text that has been typed and not yet applied is the browser's to undo. */
function isBeingTyped(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.type === 'text' && target.value !== target.dataset.applied;
}

/** On a keyboard without Latin letters, the key's place decides. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

/** `view` is the page's window, or the preview's. */
export function acceptShortcuts(view: Window, store: Store, autosave: Autosave): void {
  view.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector('dialog[open]')) return;
    const letter = letterOf(event);
    if (letter === 's') void saveProject(store, autosave);
    else if (isBeingTyped(event.target)) return;
    else if (letter === 'z' && !event.shiftKey) store.undo();
    else if (letter === 'z' || (letter === 'y' && event.ctrlKey)) store.redo();
    else return;
    event.preventDefault();
  });
}
