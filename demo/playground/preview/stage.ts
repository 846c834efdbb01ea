// The part of the page around the preview's frame: the choice of screen, and the room that the frame is scaled into.
import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Design } from '../design/design.js';
import { followsScroll } from '../design/layout.js';
import { forFrame } from '../export/frame-motion.js';
import { DEFAULT_BACKGROUND } from '../export/pages.js';
import type { Size } from '../images/canvas.js';
import type { State, Store } from '../state/store.js';
import { icon } from '../ui/icons.js';
import { DEVICES, framingOf, type Device } from './devices.js';
import { frame, showInFrame } from './frame.js';
import { photoOverlay } from './photo-overlay.js';

let room: Size = DEVICES.Desktop;
let shownId: string | undefined;

/** The shell's phone, which here belongs beside the preview. */
const phone = (): Element | null => document.querySelector('demo-phone');

/** With the Iframe format chosen, the preview moves as the embed will. */
function shownDesign({ design, format }: State): Design {
  return format === 'Iframe' ? forFrame(design) : design;
}

function caption({ design, device, format }: State, scale: number): string {
  const hint = followsScroll(design) && (format === 'Iframe' ? 'As an embed' : 'Scroll it');
  return [hint, `${DEVICES[device].width} px`, scale < 1 && `${Math.round(100 * scale)}%`].filter(Boolean).join(' · ');
}

function deviceButton(store: Store, device: Device): TemplateResult {
  return html`<button
    class="tool"
    aria-label=${device}
    title=${device}
    aria-pressed=${device === store.state.device}
    @click=${() => store.update({ device })}
  >
    ${icon(device)}
  </button>`;
}

/** `tools` go at the start of the bar over the preview. */
export function stage(store: Store, tools: unknown): TemplateResult {
  const { state } = store;
  const design = shownDesign(state);
  const { screen, scale } = framingOf(design, state.device, room);
  // In whole px, so that a frame that is not scaled is not blurred.
  const centred = (side: keyof Size): string => `${Math.round((room[side] - scale * screen[side]) / 2)}px`;
  const style = {
    width: `${screen.width}px`,
    height: `${screen.height}px`,
    left: centred('width'),
    top: centred('height'),
    transform: `scale(${scale})`,
    background: design.background ?? DEFAULT_BACKGROUND,
  };
  const hint = html`<p class="empty">
    <b>Drop your pictures here</b>Layers as PNGs, a photo, or a layered SVG, PSD or OpenRaster file.
  </p>`;
  return html`<div class="stage-bar">
      <div class="tools">${tools}</div>
      <div class="segments" role="group" aria-label="Screen">
        ${(Object.keys(DEVICES) as Device[]).map((device) => deviceButton(store, device))}
      </div>
      <p class="help">${caption(state, scale)}</p>
    </div>
    <div class="viewport">
      <div class="screen" style=${styleMap(style)}>${frame}</div>
      ${design.layers.length === 0 ? hint : nothing}
    </div>
    ${phone()}`;
}

export function updatePreview(store: Store): void {
  const { state } = store;
  showInFrame(shownDesign(state), photoOverlay(store));
  if (state.designId !== shownId) frame.contentWindow?.scrollTo(0, 0);
  shownId = state.designId;
}

/** Call it once the stage is in the page. */
export function followStageSize(store: Store): void {
  const viewport = document.querySelector('.viewport')!;
  new ResizeObserver(() => {
    room = { width: viewport.clientWidth, height: viewport.clientHeight };
    store.update();
  }).observe(viewport);
}
