import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { isMissing, isOn, type Design, type Layer } from '../design/design.js';
import { imageStyle, layerStyle, placementOf } from '../design/layout.js';
import { urlOf } from '../design/picture-urls.js';

function layerView(layer: Layer): TemplateResult {
  const fit = placementOf(layer) ? 'placed' : layer.map || isOn(layer.attributes.cover) ? 'covers' : 'free';
  const style = { ...imageStyle(layer), 'mix-blend-mode': layerStyle(layer)['mix-blend-mode'] };
  return html`<img class=${fit} src=${urlOf(layer.picture)} alt="" style=${styleMap(style)} draggable="false" />`;
}

/** A small, still likeness of a design. */
export function designThumbnail(design: Design | undefined): TemplateResult {
  const { shape, background, layers = [] } = design ?? {};
  return html`<span class="design-thumbnail" style=${styleMap({ background })}>
    <span style=${styleMap({ '--ratio': shape && shape.width / shape.height })}>
      ${layers.filter(({ picture }) => !isMissing(picture)).map(layerView)}
    </span>
  </span>`;
}
