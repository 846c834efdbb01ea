// The part of a layer's settings that is about 3D photos: getting a depth map, and taking the result away.
import { html, nothing, type TemplateResult } from 'lit';
import { makeIt3d } from '../depth-estimation/make-it-3d.js';
import type { Layer, Picture } from '../design/design.js';
import { urlOf } from '../design/picture-urls.js';
import { addFiles } from '../import/add-files.js';
import { filePicker } from '../import/file-inputs.js';
import type { Store } from '../state/store.js';
import { openVideoDialog } from '../video/video-dialog.js';
import { downloadDepthJpeg } from './download-jpeg.js';
import { photoOf, type Photo } from './photo-of-layer.js';
import './photos.css';

function mapPicker(store: Store, label: string, { id }: Layer): TemplateResult {
  return filePicker(label, (files) => addFiles(store, files, { layerId: id, part: 'map' }));
}

function depthOffer(store: Store, layer: Layer): TemplateResult {
  return html`<div class="photo-card">
    <p class="help">This picture is flat. Estimate its depth, here on your device, and it moves in 3D.</p>
    <button class="button primary" @click=${() => makeIt3d(store, layer)}>Make it 3D</button>
    ${mapPicker(store, 'Add depth map', layer)}
  </div>`;
}

function exportButtons(store: Store, photo: Photo): TemplateResult {
  return html`<div class="photo-card">
    <p class="help">Take it anywhere, as one photo with its depth inside or as a looping video.</p>
    <button class="button" @click=${() => downloadDepthJpeg(store, photo)}>Download 3D JPEG</button>
    <button class="button" @click=${() => openVideoDialog(store, photo)}>Make a video</button>
  </div>`;
}

function mapView(store: Store, layer: Layer, map: Picture): TemplateResult {
  const { showsMap = false } = store.state;
  const photo = photoOf(layer);
  return html`<div class="photo-map">
      <img src=${urlOf(map)} alt="" />
      <p class="help">The depth map. Click in the preview on what should stay still.</p>
      <div class="layer-actions">
        <button class="button" aria-pressed=${showsMap} @click=${() => store.update({ showsMap: !showsMap })}>
          Show map
        </button>
        ${mapPicker(store, 'Swap map', layer)}
      </div>
    </div>
    ${photo ? exportButtons(store, photo) : nothing}`;
}

/** Nothing for a drawing, an animation, or a cut-out among other layers. */
export function photoPanel(store: Store, layer: Layer): TemplateResult | typeof nothing {
  const { picture, map } = layer;
  if (map) return mapView(store, layer, map);
  if (!picture.raster) return nothing;
  if (store.state.design.layers.length === 1) return depthOffer(store, layer);
  if (!picture.raster.isOpaque || layer.placement) return nothing;
  return html`<details>
    <summary>3D photo</summary>
    ${depthOffer(store, layer)}
  </details>`;
}
