// The material studio: swatches, a stage, and the settings and files of whatever is on it.
import { html, render } from 'lit';
import { decodeText, MAP_FILE } from '../../src/internal/bundles.js';
import '../../src/material.js';
import type { MaterialLight, XlMaterial } from '../../src/material.js';
import { acceptBundles } from '../bundles/drop.js';
import { asFiles, downloadAsZip, unpackBundle, type EditableBundle } from '../bundles/editable.js';
import { Gallery, type GalleryItem } from '../bundles/gallery.js';
import { clearRefusal, showRefusal } from '../bundles/refusal.js';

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
const samples = SAMPLES.map((name): GalleryItem => {
  const path = `materials/${name.toLowerCase().replace(' ', '-')}`;
  return { name, source: `${path}.zip`, poster: `${path}.webp` };
});
const gallery = new Gallery(samples, open);

let material: EditableBundle | undefined;
let thumbnails: [file: string, url: string][] = [];
let newestRequest = 0;
let configTimer = 0;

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

async function read(source: GalleryItem['source']): Promise<NonNullable<GalleryItem['opened']>> {
  const bundle = await unpackBundle(source, MAP_FILE);
  const configBytes = await (bundle.files.get(CONFIG) ?? new Blob(['{}'])).arrayBuffer();
  return { bundle, text: (await decodeText(new Uint8Array(configBytes), CONFIG)).trimEnd() };
}

async function open(item: GalleryItem): Promise<void> {
  const request = ++newestRequest;
  clearTimeout(configTimer);
  const lightsBefore = field('lights').value;
  try {
    const opened = item.opened ?? (await read(item.source));
    if (request !== newestRequest) return;
    if (item.name === PHOTO) applySettings('none');
    else if (lightsBefore === 'none') applySettings('studio');
    // The page moves on only if the stage does, so that a bad drop changes nothing. The visitor's edits come back regardless.
    await stage.load(asFiles(opened.bundle)).catch((error: unknown) => {
      if (!item.opened) throw error;
      showProblems([error as Error]);
    });
    if (request !== newestRequest) return;
    item.opened = opened;
    material = opened.bundle;
    field('config').value = opened.text;
    document.querySelector('#name')!.textContent = item.poster ? item.name : material.name || item.name;
    clearRefusal();
    gallery.select(item);
    showMaps(material);
  } catch (error) {
    if (request !== newestRequest) return;
    applySettings(lightsBefore);
    showRefusal(error);
  }
}

form.addEventListener('input', ({ target }) => {
  if (target !== field('config')) return applySettings();
  gallery.recordEdit(field('config').value);
  material?.files.set(CONFIG, new Blob([field('config').value]));
  clearTimeout(configTimer);
  configTimer = setTimeout(() => material && stage.load(asFiles(material)), PAUSE_IN_TYPING_MS);
});
stage.addEventListener('xl-load', ({ warnings }) => showProblems(warnings));
// Without WebGL2 a load reports why and then succeeds, and the reason should stay on show.
stage.addEventListener('xl-error', ({ error }) => setTimeout(showProblems, 0, [error]));
document.querySelector('#download')!.addEventListener('click', async () => {
  const { current } = gallery;
  if (!material || !current) return;
  await downloadAsZip(material);
  current.hasUnsavedEdits = false;
});
acceptBundles(document.body, (files) => open({ name: 'Your material', source: files }));

open(samples[0]!).then(() => document.body.removeAttribute('data-starting'));
