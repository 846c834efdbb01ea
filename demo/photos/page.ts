// The controls under the large photo.
import '../../src/photo.js';
import type { XlPhoto } from '../../src/photo.js';

const stage = document.querySelector<XlPhoto>('#stage')!;
const map = document.querySelector<HTMLImageElement>('#map')!;
const form = document.querySelector('form')!;
const field = (name: string): HTMLInputElement => form.querySelector(`[name="${name}"]`)!;

function applySettings(): void {
  for (const attribute of ['strength', 'focus']) {
    const { value } = field(attribute);
    stage.setAttribute(attribute, value);
    field(`${attribute}Text`).value = value;
  }
  map.hidden = !field('showsMap').checked;
}

form.addEventListener('input', applySettings);
