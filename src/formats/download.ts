import type { Bytes } from './bytes.js';
import { BundleError, TemporaryError } from './problems.js';
import { inShortTask } from './short-tasks.js';

export interface DownloadOptions {
  signal: AbortSignal;
  /** Told of the declared size before the body is read, then of each chunk. It throws to stop the download. */
  onBytes(loaded: number, total: number): void;
}

/** Forbidden counts too, since storage services give it for a file that is not there. */
const MISSING_STATUSES = [403, 404, 410];
const TEMPORARY_STATUSES = [408, 429, 500, 502, 503, 504];
const STALL_SECONDS = 20;

/** Counts the chunks of all downloads together. */
let chunksReceived = 0;

/** Fetches a file, or throws a BundleError that says which step failed. */
export async function download(url: URL, file: string, { signal, onBytes }: DownloadOptions): Promise<Blob> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  signal.addEventListener('abort', abort);
  if (signal.aborted) abort();
  let reader: ReadableStreamDefaultReader<Bytes> | undefined;

  async function readChunk(): Promise<Bytes | undefined> {
    try {
      return (await reader?.read())?.value;
    } catch {
      throw networkError(url, file);
    }
  }

  /** With `mayBeQueued`, the progress of other downloads counts too: browsers make a request wait for a connection. */
  function unlessStalled<Result>(step: Promise<Result>, mayBeQueued = false): Promise<Result> {
    let timer: ReturnType<typeof setTimeout>;
    const stall = new Promise<never>((_, reject) => {
      function wait(): void {
        const chunksBefore = chunksReceived;
        timer = setTimeout(() => {
          if (mayBeQueued && chunksReceived > chunksBefore) wait();
          else reject(networkError(url, file, `stalled: nothing arrived for ${STALL_SECONDS} seconds`));
        }, 1000 * STALL_SECONDS);
      }
      wait();
    });
    return Promise.race([step, stall]).finally(() => clearTimeout(timer));
  }

  try {
    const response = await unlessStalled(fetchOrExplain(url, file, request.signal), true);
    reader = response.body?.getReader();
    if (!response.ok) throw statusError(response.status, file);
    const declaredBytes = Number(response.headers.get('content-length'));
    const parts: Blob[] = [];
    let loadedBytes = 0;
    onBytes(loadedBytes, declaredBytes);
    for (let chunk = await unlessStalled(readChunk()); chunk; chunk = await unlessStalled(readChunk())) {
      chunksReceived++;
      loadedBytes += chunk.length;
      // Chunks that have already arrived would otherwise all be copied in one long task.
      parts.push(await inShortTask(() => new Blob([chunk])));
      // The declared size is that of the transfer, which a server may have compressed.
      onBytes(loadedBytes, Math.max(loadedBytes, declaredBytes));
    }
    return new Blob(parts);
  } catch (error) {
    reader?.cancel().catch(() => {});
    // Firefox often keeps the connection of a body that is cancelled before it is read.
    abort();
    throw error;
  } finally {
    signal.removeEventListener('abort', abort);
  }
}

async function fetchOrExplain(url: URL, file: string, signal: AbortSignal): Promise<Response> {
  try {
    return await fetch(url, { signal });
  } catch {
    // A CORS failure looks just like an outage, except that a `no-cors` request gets through.
    const isReachable = await fetch(url, { signal, method: 'HEAD', mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    if (!isReachable || url.origin === location.origin) throw networkError(url, file);
    throw new BundleError('cross-origin', file, `${url.host} refuses cross-origin reads; it must send CORS headers`);
  }
}

function statusError(status: number, file: string): BundleError {
  const Kind = TEMPORARY_STATUSES.includes(status) ? TemporaryError : BundleError;
  return new Kind(MISSING_STATUSES.includes(status) ? 'missing-file' : 'http', file, `the server answered ${status}`);
}

function networkError(url: URL, file: string, outcome = 'failed or was blocked'): BundleError {
  // A revoked blob URL never comes back.
  const Kind = url.protocol.startsWith('http') ? TemporaryError : BundleError;
  return new Kind('network', file, `the download from ${url.host || url.protocol} ${outcome}`);
}
