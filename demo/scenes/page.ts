// The theme studio: a gallery, a stage, and the script of whatever is on it.
import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { readScript } from '../../src/internal/bundles.js';
import { parseTheme, type XlScene } from '../../src/scene.js';
import { acceptBundles } from '../bundles/drop.js';
import { asFiles, downloadAsZip, openBundle, unpack, type EditableBundle } from '../bundles/editable.js';
import { Gallery, type GalleryItem } from '../bundles/gallery.js';
import { clearRefusal, showRefusal } from '../bundles/refusal.js';

interface Problem {
  message: string;
  line?: number;
}

const SAMPLES = [
  'Alpine Dawn',
  'Neon Rain',
  'Coral Reef',
  'Crystal Cave',
  'Winter Lights',
  'Desert Dusk',
  'Blossom Garden',
];
const SCRIPT = 'theme.txt';
const TYPING_PAUSE_MS = 150;
/** A dropped script may have a million lines, and each number is an element. */
const MOST_LINE_NUMBERS = 5000;

const find = <T extends HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;
const stage = find<XlScene>('#stage');
const editor = find<HTMLTextAreaElement>('#script');
const lineNumbers = find('.line-numbers');
const samples = SAMPLES.map((name): GalleryItem => {
  const file = name.replace(' ', '_');
  return { name, source: `scenes/${file}.zip`, poster: `scene-posters/${file}.png` };
});
const gallery = new Gallery(samples, open);

const hidden = new Set<string>();
let theme: EditableBundle | undefined;
let problems: readonly Problem[] = [];
let newestOpening = 0;
let typingTimer = 0;

function selectLine(line: number): void {
  const lines = editor.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  editor.scrollTop = (line - 3) * parseFloat(getComputedStyle(editor).lineHeight);
}

function showLineNumbers(): void {
  const flagged = new Set(problems.map(({ line }) => line));
  const numbers = editor.value
    .split('\n', MOST_LINE_NUMBERS)
    .map((_, index) => html`<div class=${flagged.has(index + 1) ? 'flagged' : ''}>${index + 1}</div>`);
  render(numbers, lineNumbers);
}

function showProblems(found: readonly Problem[]): void {
  problems = found;
  const buttons = found.map(
    ({ message, line }) => html`<button @click=${() => line && selectLine(line)}>${message}</button>`,
  );
  render(found.length > 0 ? buttons : 'No warnings. Changes play as you type.', find('#problems'));
  showLineNumbers();
}

function showToggles(): void {
  const toggle = (name: string): void => {
    if (!hidden.delete(name)) hidden.add(name);
    stage.hide = [...hidden].join();
  };
  const names = new Set(parseTheme(editor.value).elements.map(({ name }) => name));
  const boxes = [...names].map(
    (name) =>
      html`<label
        ><input type="checkbox" autocomplete="off" .checked=${live(!hidden.has(name))} @change=${() => toggle(name)} />
        ${name}</label
      >`,
  );
  render(boxes, find('.toggles'));
}

function edited(bundle: EditableBundle): EditableBundle {
  bundle.files.set(SCRIPT, new Blob([editor.value]));
  return bundle;
}

function play(): void {
  showToggles();
  if (theme) stage.load(asFiles(edited(theme)));
}

async function read(source: GalleryItem['source']): Promise<NonNullable<GalleryItem['opened']>> {
  const bundle = await openBundle(source, /^theme\.txt$/);
  // The script comes first, since it tells how to read the names of the files.
  const { script } = await readScript(bundle);
  return { bundle: await unpack(bundle), text: script.text };
}

async function open(item: GalleryItem): Promise<void> {
  const opening = ++newestOpening;
  try {
    item.opened ??= await read(item.source);
  } catch (error) {
    if (opening === newestOpening) showRefusal(error);
    return;
  }
  if (opening !== newestOpening) return;
  theme = item.opened.bundle;
  editor.value = item.opened.text;
  find('#name').textContent = theme.name || item.name;
  hidden.clear();
  stage.hide = '';
  clearRefusal();
  gallery.select(item);
  play();
}

stage.addEventListener('xl-load', ({ warnings }) => showProblems(warnings));
stage.addEventListener('xl-error', ({ error }) => {
  showProblems([error]);
  // The list is under the editor, which is out of sight after a drop.
  if (document.activeElement !== editor) showRefusal(error);
});
editor.addEventListener('scroll', () => (lineNumbers.scrollTop = editor.scrollTop));
editor.addEventListener('input', () => {
  gallery.recordEdit(editor.value);
  clearRefusal();
  showLineNumbers();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(play, TYPING_PAUSE_MS);
});
find('#paused').addEventListener('change', () => (stage.paused = find<HTMLInputElement>('#paused').checked));
find('#max-fps').addEventListener('change', () => (stage.maxFps = Number(find<HTMLSelectElement>('#max-fps').value)));
find('#shuffle').addEventListener('click', () => (stage.seed = String(Number(stage.seed) + 1)));
find('#download').addEventListener('click', async () => {
  const { current } = gallery;
  if (!theme || !current) return;
  await downloadAsZip(edited(theme));
  current.hasUnsavedEdits = false;
});
acceptBundles(document.body, (files) => open({ name: 'Your theme', source: files }));

open(samples[0]!);
