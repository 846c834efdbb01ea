// The choice of a video's path, length and shape, and its download.
import { html, type TemplateResult } from 'lit';
import { saveFile } from '../../site/save-file.js';
import { openDialog } from '../photos/dialog.js';
import type { Photo } from '../photos/photo-of-layer.js';
import type { Store } from '../state/store.js';
import { weightOf } from '../wording.js';
import {
  DEFAULT_VIDEO_OPTIONS,
  LENGTHS_IN_SECONDS,
  PATHS,
  SHAPES,
  videoSizeFor,
  type VideoOptions,
} from './options.js';
import { playPreview } from './preview.js';

/** Kept for the next video. */
let options = DEFAULT_VIDEO_OPTIONS;

async function downloadVideo(store: Store, photo: Photo, chosen: VideoOptions): Promise<void> {
  try {
    const video = await store.runTask('Making the video…', async (task) => {
      const { encodeVideo } = await import('./encode-video.js').catch(() => {
        throw new Error('Its encoder could not be fetched. Check your connection, and reload the page.');
      });
      return encodeVideo(photo, chosen, task);
    });
    if (!video) return;
    const name = `${photo.fileName}.${video.type.replace('video/', '')}`;
    saveFile(video, name);
    store.notify({ text: `Saved “${name}” (${weightOf(video.size)}).` });
  } catch (error) {
    store.complain(`Could not make the video. ${(error as Error).message}`);
  }
}

export function openVideoDialog(store: Store, photo: Photo): void {
  if (!('VideoEncoder' in window)) {
    const cause = isSecureContext
      ? 'This browser has no video encoder (WebCodecs). Try a newer one.'
      : 'Browsers encode video only on HTTPS.';
    store.complain(`Could not make the video. ${cause}`);
    return;
  }
  let preview = new AbortController();

  function restartPreview(): void {
    preview.abort();
    preview = new AbortController();
    // If the photo cannot be drawn, the download says why.
    playPreview(photo, dialog.querySelector('canvas')!, options, preview.signal).catch(() => {});
  }

  function choice(
    label: string,
    key: keyof VideoOptions,
    values: readonly (string | number)[],
    unit = '',
  ): TemplateResult {
    function choose(value: string | number): void {
      options = { ...options, [key]: value };
      draw(contents());
      restartPreview();
    }
    const chip = (value: string | number): TemplateResult =>
      html`<button type="button" aria-pressed=${value === options[key]} @click=${() => choose(value)}>
        ${value}${unit}
      </button>`;
    return html`<div class="video-choice">
      <span aria-hidden="true">${label}</span>
      <div class="chips" role="group" aria-label=${label}>${values.map(chip)}</div>
    </div>`;
  }

  function contents(): TemplateResult {
    const { width, height } = videoSizeFor(photo.size, options.shape);
    return html`<canvas class="video-preview" role="img" aria-label="A preview of the video"></canvas>
      ${choice('Path', 'path', Object.keys(PATHS))} ${choice('Length', 'seconds', LENGTHS_IN_SECONDS, ' s')}
      ${choice('Shape', 'shape', Object.keys(SHAPES))}
      <div class="dialog-actions">
        <button class="button primary" autofocus @click=${() => downloadVideo(store, photo, options)}>
          Download video
        </button>
        <button class="button">Close</button>
      </div>
      <p class="small-print">
        ${width} × ${height} px, with the photo’s strength and focus. Written by Mediabunny, under the
        <a href="licences/mediabunny.txt" target="_blank">MPL 2.0</a>.
      </p>`;
  }

  const { dialog, draw } = openDialog('Make a video', contents());
  dialog.addEventListener('close', () => preview.abort());
  restartPreview();
}
