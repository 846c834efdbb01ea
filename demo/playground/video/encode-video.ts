// Loaded on demand, since it brings Mediabunny with it.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny';
import { release } from '../images/canvas.js';
import type { Photo } from '../photos/photo-of-layer.js';
import type { Task } from '../state/tasks.js';
import { openFrames } from './frames.js';
import { FRAMES_PER_SECOND, videoSizeFor, type VideoOptions } from './options.js';

/** Generous, since a last frame that is coarser than the first would show as a seam. */
const BITS_PER_PIXEL = 0.2;
const MIN_BITS_PER_SECOND = 1e6;

/** Lets the page paint and hear Cancel. Unlike a timer or a frame, a message is not held back in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** An MP4 (H.264) where the browser can encode one, and otherwise a WebM. */
export async function encodeVideo(photo: Photo, options: VideoOptions, { signal, report }: Task): Promise<Blob> {
  const size = videoSizeFor(photo.size, options.shape);
  const bitrate = Math.max(
    Math.round(BITS_PER_PIXEL * size.width * size.height * FRAMES_PER_SECOND),
    MIN_BITS_PER_SECOND,
  );
  const quality = new Quality({ bitrate });
  // WebKitGTK crashes the page if it is asked about encoders before anything else has started its media engine.
  document.createElement('video').canPlayType('video/webm');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { ...size, quality });
  if (!codec) throw new Error('This browser encodes neither MP4 nor WebM. Try another.');

  const canvas = Object.assign(document.createElement('canvas'), size);
  const frames = await openFrames(photo, canvas, signal);
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  try {
    const source = new CanvasSource(canvas, { codec, quality, keyFrameInterval: options.seconds });
    output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
    await output.start();
    // The frame after the last would be the first again, so it is left out.
    const frameCount = options.seconds * FRAMES_PER_SECOND;
    for (let frame = 0; frame < frameCount; frame++) {
      signal.throwIfAborted();
      frames.draw(options, frame / FRAMES_PER_SECOND);
      await source.add(frame / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
      report({ share: (frame + 1) / frameCount });
      await nextTask();
    }
    await output.finalize();
    return new Blob([output.target.buffer!], { type: format.mimeType });
  } catch (error) {
    await output.cancel();
    throw error;
  } finally {
    frames.free();
    release(canvas);
  }
}
