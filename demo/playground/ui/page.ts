import { html, nothing, type TemplateResult } from 'lit';
import { stage } from '../preview/stage.js';
import type { Store } from '../state/store.js';
import type { MyDesigns } from '../storage/my-designs.js';
import { designsDialog } from './designs-dialog.js';
import { exportPanel } from './export-panel.js';
import { inspector } from './inspector.js';
import { layerList } from './layer-list.js';
import { notices } from './notices.js';
import { panelSwitch } from './panel-switch.js';
import { sampleList } from './sample-list.js';
import { historyButtons, toolbar } from './toolbar.js';

export function page(store: Store, designs: MyDesigns): TemplateResult {
  const { panel, showsDesigns } = store.state;
  const endStep = (): void => store.endStep();
  return html`<div class="toolbar">${toolbar(store, designs)}</div>
    <div class="workbench" data-panel=${panel}>
      <section class="stage" aria-label="Preview">${stage(store, historyButtons(store))}${panelSwitch(store)}</section>
      <section class="panel layers" aria-label="Layers">${layerList(store)}${sampleList(store)}</section>
      <section class="panel inspector" aria-label="Settings" @change=${endStep} @pointerdown=${endStep}>
        ${inspector(store)}
      </section>
      <section class="panel export" aria-label="Code">${exportPanel(store)}</section>
    </div>
    ${designsDialog(store, designs)} ${showsDesigns ? nothing : notices(store, designs.autosave)}`;
}
