// Draws a video's frames with the renderer of <xl-photo>.
import { openPhotoRenderer } from '../../../src/internal/photos.js';
import type { Photo } from '../photos/photo-of-layer.js';
import { poseAt, type VideoOptions } from './options.js';

export interface Frames {
  draw(options: VideoOptions, timeInSeconds: number): void;
  free(): void;
}

/** Frames of the canvas's present size. */
export async function openFrames(photo: Photo, canvas: HTMLCanvasElement, signal: AbortSignal): Promise<Frames> {
  const { picture, map, near, strength, focus } = photo;
  const { width, height } = canvas;
  const context = canvas.getContext('2d')!;
  const renderer = await openPhotoRenderer(picture, { size: [width, height], depth: map, near, signal });
  return {
    draw(options, timeInSeconds) {
      context.globalCompositeOperation = 'source-over';
      context.clearRect(0, 0, width, height);
      renderer.draw(context, { ...poseAt(options, timeInSeconds), strength, focus });
      if (photo.isOpaque) return;
      // A video has no transparency.
      context.globalCompositeOperation = 'destination-over';
      context.fillStyle = 'white';
      context.fillRect(0, 0, width, height);
    },
    free: () => renderer.free(),
  };
}
