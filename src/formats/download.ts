import type { Bytes } from './bytes.js';
import { BundleError } from './problems.js';
import { inShortTask } from './short-tasks.js';

export interface DownloadOptions {
  signal: AbortSignal;
  /** Told of the declared size before the body is read, then of each chunk. It throws to stop the download. */
  onBytes(loaded: number, total: number): void;
}

/** Forbidden counts too, since storage services give it for a file that is not there. */
const MISSING_STATUSES = [403, 404, 410];

/** Fetches a file, or throws a BundleError that says which step failed. */
export async function download(url: URL, file: string, { signal, onBytes }: DownloadOptions): Promise<Blob> {
  const response = await fetch(url, { signal }).catch(async () => {
    throw await explainFailedRequest(url, file, signal);
  });
  const reader = response.body?.getReader();
  const readChunk = async (): Promise<Bytes | undefined> => {
    try {
      return (await reader?.read())?.value;
    } catch {
      throw networkError(url, file);
    }
  };

  try {
    if (!response.ok) {
      const code = MISSING_STATUSES.includes(response.status) ? 'missing-file' : 'http';
      throw new BundleError(code, file, `the server answered ${response.status}`);
    }
    const declaredBytes = Number(response.headers.get('content-length'));
    const parts: Blob[] = [];
    let loadedBytes = 0;
    onBytes(loadedBytes, declaredBytes);
    for (let chunk = await readChunk(); chunk; chunk = await readChunk()) {
      loadedBytes += chunk.length;
      // Chunks that have already arrived would otherwise all be copied in one long task.
      parts.push(await inShortTask(() => new Blob([chunk])));
      // The declared size is that of the transfer, which a server may have compressed.
      onBytes(loadedBytes, Math.max(loadedBytes, declaredBytes));
    }
    return new Blob(parts);
  } finally {
    reader?.cancel().catch(() => {});
  }
}

function networkError(url: URL, file: string): BundleError {
  return new BundleError('network', file, `the download from ${url.host || url.protocol} failed or was blocked`);
}

/** A CORS failure looks just like an outage, except that a `no-cors` request gets through. */
async function explainFailedRequest(url: URL, file: string, signal: AbortSignal): Promise<BundleError> {
  const isReachable = await fetch(url, { signal, method: 'HEAD', mode: 'no-cors' }).then(
    () => true,
    () => false,
  );
  if (!isReachable || url.origin === location.origin) return networkError(url, file);
  return new BundleError('cross-origin', file, `${url.host} refuses cross-origin reads; it must send CORS headers`);
}
