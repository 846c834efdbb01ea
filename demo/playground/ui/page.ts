import { html, nothing, type TemplateResult } from 'lit';
import { copyText } from '../../site/copy.js';
import { writeAddress } from '../storage/address-bar.js';
import { download } from '../export/downloads.js';
import { exportPanel } from './export-panel.js';
import { icon } from './icons.js';
import { inspector } from './inspector.js';
import { layerList } from './layer-list.js';
import { preview } from './preview.js';
import { SAMPLES, type Sample } from '../design/samples.js';
import type { RunningTask } from '../state/tasks.js';
import type { Notice, Store } from '../state/store.js';

/** The shell's phone, which here belongs beside the preview. */
const phone = (): Element | null => document.querySelector('demo-phone');

function sampleButton(store: Store, { title, design }: Sample): TemplateResult {
  function open(): void {
    const hasWork = !SAMPLES.some((sample) => sample.design === store.state.design);
    if (hasWork) store.replace(design, { text: `Started again from ${title}.` });
    else store.update({ design, notice: undefined });
  }
  return html`<button aria-pressed=${design === store.state.design} @click=${open}>${title}</button>`;
}

function noticeView(store: Store, { text, isProblem, isBusy, undo }: Notice): TemplateResult {
  return html`<div class="notice ${isProblem ? 'is-problem' : ''} ${isBusy ? 'is-busy' : ''}">
    <p>${text}</p>
    ${undo && html`<button class="button" @click=${() => store.update({ design: undo, notice: undefined })}>Undo</button>`}
    <button class="tool" aria-label="Dismiss" @click=${() => store.update({ notice: undefined })}>
      ${icon('close')}
    </button>
  </div>`;
}

function taskView({ text, share, cancel }: RunningTask): TemplateResult {
  return html`<div class="notice is-busy">
    <p>${text}</p>
    <progress aria-label=${text} value=${share ?? nothing}></progress>
    <button class="button" @click=${cancel}>Cancel</button>
  </div>`;
}

function copyLink(store: Store, button: HTMLElement): void {
  const { design } = store.state;
  // Where the clipboard is refused, the address bar is the text to select.
  writeAddress(design);
  void copyText(button, location.href);
  if (design.layers.some(({ picture }) => picture.source === 'file')) {
    store.update({ notice: { text: 'The link holds the names of your images, not the images. Send those with it.' } });
  }
}

export function page(store: Store): TemplateResult {
  const { notice } = store.state;
  return html`<div class="masthead">
      <h1>Playground</h1>
      <div class="chips" role="group" aria-label="Start from">
        ${SAMPLES.map((sample) => sampleButton(store, sample))}
      </div>
      <div class="share">
        <button class="button" @click=${(event: Event) => copyLink(store, event.target as HTMLElement)}>
          Copy link
        </button>
        <button class="button primary" @click=${() => download(store, 'page')}>Download page</button>
      </div>
    </div>
    <div class="workbench">
      <section class="stage" aria-label="Preview">${preview(store)}${phone()}</section>
      <section class="panel layers" aria-label="Layers">${layerList(store)}</section>
      <section class="panel inspector" aria-label="Settings">${inspector(store)}</section>
    </div>
    <section class="panel export" aria-label="Code">${exportPanel(store)}</section>
    <div class="notices" role="status">
      ${store.state.tasks.map(taskView)}${notice ? noticeView(store, notice) : nothing}
    </div>`;
}
