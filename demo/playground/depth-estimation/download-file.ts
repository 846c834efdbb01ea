import { download } from '../../../src/internal/photos.js';
import { BundleError } from '../../../src/photo.js';
import { weightOf } from '../wording.js';
import { EstimationProblem } from './problem.js';
import type { RemoteFile } from './remote-files.js';

interface DownloadOptions {
  readonly signal: AbortSignal;
  readonly onProgress: (loadedBytes: number) => void;
}

async function sha256Of(blob: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Downloads a file whole, and checks it against its hash if it has one. `name` is such as "the depth model". */
export async function downloadFile(
  { url, bytes, sha256 }: RemoteFile,
  name: string,
  { signal, onProgress }: DownloadOptions,
): Promise<Blob> {
  const address = new URL(url, document.baseURI);
  let loadedBytes = 0;
  const cutShort = (): EstimationProblem =>
    new EstimationProblem(
      `The download of ${name} stopped after ${weightOf(loadedBytes)}. Check your connection, and try again.`,
    );
  const wrongFile = (): EstimationProblem =>
    new EstimationProblem(
      `What ${address.host} sent is not ${name}: its checksum is wrong, so it was thrown away. Try another network, ` +
        'or use a model file.',
    );
  function onBytes(loaded: number): void {
    loadedBytes = loaded;
    if (sha256 && loaded > bytes) throw wrongFile();
    onProgress(loaded);
  }
  function explain(error: unknown): never {
    if (!(error instanceof BundleError)) throw error;
    if (loadedBytes > 0) throw cutShort();
    const isRefusal = error.code === 'http' || error.code === 'missing-file';
    const advice = isRefusal ? 'refused to send it. Try again later' : 'cannot be reached. Check that you are online';
    throw new EstimationProblem(`Could not download ${name}: ${address.host} ${advice}.`);
  }

  if (sha256 && !isSecureContext) {
    throw new EstimationProblem(`Only a page on HTTPS can verify ${name}. Open this one so, or use a model file.`);
  }
  const file = await download(address, name, { signal, onBytes }).catch(explain);
  if (sha256 && (await sha256Of(file)) !== sha256) throw wrongFile();
  return file;
}
