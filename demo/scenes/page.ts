// The theme studio: a gallery, a stage, and the script of whatever is on it.
import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { readScript } from '../../src/internal/bundles.js';
import { parseTheme, type BundleError, type XlScene } from '../../src/scene.js';
import { acceptBundles } from '../bundles/drop.js';
import { asFiles, downloadAsZip, openBundle, unpack, type EditableBundle } from '../bundles/editable.js';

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
const urlOf = (sample: string): string => `scenes/${sample.replace(' ', '_')}.zip`;
const posterOf = (sample: string): string => `scene-posters/${sample.replace(' ', '_')}.png`;

const hidden = new Set<string>();
let theme: EditableBundle | undefined;
let problems: readonly Problem[] = [];
let newestOpening = 0;
let typingTimer = 0;

function showGallery(chosen?: string): void {
  const button = (sample: string) =>
    html`<button aria-pressed=${sample === chosen} @click=${() => open(urlOf(sample), sample)}>
      <img loading="lazy" fetchpriority="low" src=${posterOf(sample)} alt="" />${sample}
    </button>`;
  render(SAMPLES.map(button), find('.gallery'));
}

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
        ><input type="checkbox" .checked=${live(!hidden.has(name))} @change=${() => toggle(name)} /> ${name}</label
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

async function open(source: string | File[], sample?: string): Promise<void> {
  const opening = ++newestOpening;
  try {
    const bundle = await openBundle(source, /^theme\.txt$/);
    // The script comes first, since it tells how to read the names of the files.
    const { script } = await readScript(bundle);
    const unpacked = await unpack(bundle);
    if (opening !== newestOpening) return;
    theme = unpacked;
    editor.value = script.text;
  } catch (error) {
    if (opening === newestOpening) showProblems([error as BundleError]);
    return;
  }
  find('#name').textContent = theme.name || 'Your theme';
  hidden.clear();
  stage.hide = '';
  showGallery(sample);
  play();
}

stage.addEventListener('xl-load', ({ warnings }) => showProblems(warnings));
stage.addEventListener('xl-error', ({ error }) => showProblems([error]));
editor.addEventListener('scroll', () => (lineNumbers.scrollTop = editor.scrollTop));
editor.addEventListener('input', () => {
  showLineNumbers();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(play, TYPING_PAUSE_MS);
});
find('#paused').addEventListener('change', () => (stage.paused = find<HTMLInputElement>('#paused').checked));
find('#max-fps').addEventListener('change', () => (stage.maxFps = Number(find<HTMLSelectElement>('#max-fps').value)));
find('#shuffle').addEventListener('click', () => (stage.seed = String(Number(stage.seed) + 1)));
find('#download').addEventListener('click', () => theme && downloadAsZip(edited(theme)));
acceptBundles(document.body, open);

showGallery(SAMPLES[0]);
open(urlOf(SAMPLES[0]!), SAMPLES[0]);
