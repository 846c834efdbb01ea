import { bytesOf } from './bytes.js';
import { BundleError } from './problems.js';

export interface DownloadOptions {
  signal: AbortSignal;
  /** Told of the declared size before the body is read, then of each chunk. It throws to stop the download. */
  onBytes(loaded: number, total: number): void;
}

/** Fetches a file, or throws a BundleError that says which step failed. */
export async function download(url: URL, file: string, { signal, onBytes }: DownloadOptions): Promise<Blob> {
  const failed = (): never => {
    throw new BundleError('network', file, `the download from ${url.host || url.protocol} failed or was blocked`);
  };
  const response = await fetch(url, { signal }).catch(async () => {
    // A refusal looks just like an outage, except that a request whose answer stays hidden gets through.
    await fetch(url, { signal, method: 'HEAD', mode: 'no-cors' }).catch(failed);
    if (url.origin === location.origin) failed();
    throw new BundleError('cross-origin', file, `${url.host} refuses cross-origin reads; it must send CORS headers`);
  });
  const reader = response.body?.getReader();
  const total = Number(response.headers.get('content-length'));
  const parts: Blob[] = [];
  try {
    if (!response.ok) {
      const code = [403, 404, 410].includes(response.status) ? 'missing-file' : 'http';
      throw new BundleError(code, file, `the server answered ${response.status}`);
    }
    for (let loaded = 0; ;) {
      // The declared size is that of the transfer, which a server may have compressed.
      onBytes(loaded, Math.max(loaded, total));
      const chunk = (await reader?.read().catch(failed))?.value;
      if (!chunk) return new Blob(parts);
      loaded += chunk.length;
      parts.push(new Blob([chunk]));
      // Chunks that have already arrived would all be copied in one long task. Reading a blob ends the task.
      await bytesOf(parts.at(-1)!, 0, 1);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
}
