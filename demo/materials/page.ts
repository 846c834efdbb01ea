// The material studio: swatches, a stage, and the settings and files of whatever is on it.
import { html, render } from 'lit';
import { decodeText, MAP_FILE } from '../../src/internal/bundles.js';
import '../../src/material.js';
import type { MaterialLight, XlMaterial } from '../../src/material.js';
import { acceptBundles } from '../bundles/drop.js';
import { asFiles, downloadAsZip, unpackBundle, type EditableBundle } from '../bundles/editable.js';

const PHOTO = 'Dunes';
const SAMPLES = ['Holographic foil', 'Brushed metal', 'Carbon fibre', 'Glitter', 'Relief', PHOTO];
const CONFIG = 'config.json';
const PAUSE_IN_TYPING_MS = 250;
const LIGHTS: Record<string, MaterialLight[]> = {
  sunset: [
    { direction: [-1, 0.4, 1.4], color: [1.2, 0.7, 0.35] },
    { direction: [0.1, 0, 1], color: [0.45, 0.32, 0.3] },
    { direction: [1.2, -0.5, 1], color: [0.2, 0.25, 0.6] },
  ],
  neon: [
    { direction: [-1, 0.5, 2], color: [1.1, 0.1, 0.8] },
    { direction: [1, -0.5, 2], color: [0.1, 0.9, 1.1] },
  ],
};

const stage = document.querySelector<XlMaterial>('#stage')!;
const form = document.querySelector('form')!;
const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
const show = (selector: string, content: unknown): unknown =>
  render(content, document.querySelector<HTMLElement>(selector)!);
const pathOf = (sample: string): string => `materials/${sample.toLowerCase().replace(' ', '-')}`;
const zipOf = (sample: string): string => `${pathOf(sample)}.zip`;

let material: EditableBundle | undefined;
let thumbnails: [file: string, url: string][] = [];
let newestRequest = 0;
let configTimer = 0;

function showSwatches(chosen?: string): void {
  const swatch = (sample: string) =>
    html`<button aria-pressed=${sample === chosen} @click=${() => open(zipOf(sample), sample)}>
      <img src="${pathOf(sample)}.webp" alt="" fetchpriority="low" />${sample}
    </button>`;
  show('.gallery', SAMPLES.map(swatch));
}

function showMaps({ files }: EditableBundle): void {
  for (const [, url] of thumbnails) URL.revokeObjectURL(url);
  thumbnails = [...files]
    .filter(([file]) => MAP_FILE.test(file))
    .map(([file, blob]) => [file, URL.createObjectURL(blob)]);
  show(
    '.maps',
    thumbnails.map(([file, url]) => html`<li><img src=${url} alt="" />${file.replace(/\.\w+$/, '')}</li>`),
  );
}

function showProblems(problems: readonly { message: string }[]): void {
  show('#problems', problems.map(({ message }) => message).join('\n'));
}

function applySettings(lights = field('lights').value): void {
  field('lights').value = lights;
  stage.tilt = `${field('tilt').valueAsNumber}deg`;
  stage.exposure = field('exposure').valueAsNumber;
  stage.maxLayers = field('maxLayers').valueAsNumber;
  stage.parallax = field('parallax').checked;
  stage.lighting = lights === 'none' ? 'none' : 'default';
  stage.lights = LIGHTS[lights];
}

async function open(source: string | File[], sample?: string): Promise<void> {
  const request = ++newestRequest;
  try {
    const bundle = await unpackBundle(source, MAP_FILE);
    const configBytes = await (bundle.files.get(CONFIG) ?? new Blob(['{}'])).arrayBuffer();
    const config = await decodeText(new Uint8Array(configBytes), CONFIG);
    if (request !== newestRequest) return;
    if (sample === PHOTO) applySettings('none');
    else if (field('lights').value === 'none') applySettings('studio');
    // The page moves on only if the stage does, so that a bad drop loses nothing.
    await stage.load(asFiles(bundle));
    material = bundle;
    field('config').value = config.trimEnd();
    document.querySelector('#name')!.textContent = sample ?? (bundle.name || 'Your material');
    showSwatches(sample);
    showMaps(bundle);
  } catch (error) {
    if (request === newestRequest) showProblems([error as Error]);
  }
}

form.addEventListener('input', ({ target }) => {
  if (target !== field('config')) return applySettings();
  material?.files.set(CONFIG, new Blob([field('config').value]));
  clearTimeout(configTimer);
  configTimer = setTimeout(() => material && stage.load(asFiles(material)), PAUSE_IN_TYPING_MS);
});
stage.addEventListener('xl-load', ({ warnings }) => showProblems(warnings));
// Without WebGL2 a load reports why and then succeeds, and the reason should stay on show.
stage.addEventListener('xl-error', ({ error }) => setTimeout(showProblems, 0, [error]));
document.querySelector('#download')!.addEventListener('click', () => material && downloadAsZip(material));
acceptBundles(document.body, open);

showSwatches();
open(zipOf(SAMPLES[0]!), SAMPLES[0]).then(() => document.body.removeAttribute('data-starting'));
