import type { Unsubscribe } from '../../shared/listen.js';

/** WebKitGTK's stream of a canvas stalls unless it is given a rate. */
const STREAM_FPS = 120;

/** A canvas fires no event when it is drawn on, but a stream of it gets a frame then, and only then. */
export function watchDrawing(canvas: HTMLCanvasElement, onDraw: () => void): Unsubscribe | undefined {
  const video = canvas.ownerDocument.createElement('video');
  if (!video.requestVideoFrameCallback) return undefined;
  const onFrame = (): void => {
    onDraw();
    video.requestVideoFrameCallback(onFrame);
  };
  try {
    const stream = canvas.captureStream(STREAM_FPS);
    video.srcObject = stream;
    video.muted = true;
    video.playsInline = true;
    // It rejects if the stream ends before its first frame.
    video.play().catch(() => {});
    onFrame();
    return () => {
      for (const track of stream.getTracks()) track.stop();
      video.srcObject = null;
    };
  } catch {
    // A canvas that holds another origin's picture cannot be streamed. `refresh()` still copies it.
    return undefined;
  }
}
