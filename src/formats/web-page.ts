import { bytesOf, type Content } from './bytes.js';
import { BundleError } from './problems.js';

const HEAD_BYTES = 512;
const OPENING_TAG = /^\s*<(!doctype|!--|\?xml|html|head|body|meta|title|script|div|h1|br|p)/i;

/** Servers answer for a missing file with a login, an error page or an app's shell, and call it a success. */
export async function isWebPage(content: Content): Promise<boolean> {
  return OPENING_TAG.test(new TextDecoder().decode(await bytesOf(content, 0, HEAD_BYTES)));
}

export function webPageError(file: string): BundleError {
  return new BundleError(
    'html-page',
    file,
    'got an HTML page in place of the file; check its address, or download it again',
  );
}
