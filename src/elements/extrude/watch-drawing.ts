import { listen, type Unsubscribe } from '../../shared/listen.js';
import { windowOf } from '../../shared/tree.js';

/** WebKitGTK's stream of a canvas stalls unless it is given a rate. */
const STREAM_FPS = 120;
const POLL_MS = 200;

/** A canvas fires no event when it is drawn on, but a stream of it gets a frame then, and only then. */
function watchStream(canvas: HTMLCanvasElement, onDraw: () => void): Unsubscribe | undefined {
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

/** A stream with no frame yet would hold back the page's `load` event, so until then the canvas is polled. */
export function watchDrawing(canvas: HTMLCanvasElement, onDraw: () => void): Unsubscribe | undefined {
  if (canvas.ownerDocument.readyState === 'complete') return watchStream(canvas, onDraw);
  const view = windowOf(canvas);
  const timer = view.setInterval(onDraw, POLL_MS);
  let unwatchStream: Unsubscribe | undefined;
  const unlisten = listen(view, 'load', () => {
    view.clearInterval(timer);
    unwatchStream = watchStream(canvas, onDraw);
    onDraw();
  });
  return () => {
    view.clearInterval(timer);
    unlisten();
    unwatchStream?.();
  };
}
