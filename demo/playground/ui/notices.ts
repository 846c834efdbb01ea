// The messages at the foot of the page: work in progress, what came of the last action, and a failure to save.
import { html, nothing, type TemplateResult } from 'lit';
import { saveProject } from '../export/downloads.js';
import type { Notice, Store } from '../state/store.js';
import type { RunningTask } from '../state/tasks.js';
import type { Autosave } from '../storage/autosave.js';
import { icon } from './icons.js';

function noticeView({ text, isProblem, action }: Notice, dismiss: () => void): TemplateResult {
  return html`<div class="notice ${isProblem ? 'is-problem' : ''}">
    <p>${text}</p>
    ${action && html`<button class="button" @click=${action.run}>${action.label}</button>`}
    <button class="tool" aria-label="Dismiss" @click=${dismiss}>${icon('close')}</button>
  </div>`;
}

function taskView({ text, share, cancel }: RunningTask): TemplateResult {
  return html`<div class="task">
    <p>${text}</p>
    <button class="button" @click=${cancel}>Cancel</button>
    <progress aria-label=${text} value=${share ?? nothing}></progress>
  </div>`;
}

export function notices(store: Store, autosave: Autosave): TemplateResult {
  const { notice, tasks } = store.state;
  const { warning } = autosave;
  const action = { label: 'Save project', run: () => void saveProject(store, autosave) };
  return html`<div class="notices" role="status">
    ${warning && noticeView({ text: warning, isProblem: true, action }, () => autosave.dismissWarning())}
    ${notice && noticeView(notice, () => store.notify(undefined))} ${tasks.map(taskView)}
  </div>`;
}
