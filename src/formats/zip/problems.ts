import { bytesOf, hasTag, type Content } from '../bytes.js';
import { BundleError, hasCode } from '../problems.js';
import { isWebPage, webPageError } from '../web-page.js';

export const ENTRY_TAG = 'PK\x03\x04';
const FIRST_PART_TAG = 'PK\x07\x08';
const HEAD_BYTES = 512;

const METHOD_NAMES: Record<number, string> = {
  9: 'Deflate64',
  12: 'BZip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};

const NOT_A_ZIP = 'not a zip';
const REPACK = 'pack its files as a zip';
/** Files that are often mistaken for a zip. */
const OTHER_FORMATS = [
  { tag: 'Rar!', at: 0, cause: `a RAR archive; ${REPACK}` },
  { tag: '7z\xbc\xaf', at: 0, cause: `a 7z archive; ${REPACK}` },
  { tag: '\x1f\x8b', at: 0, cause: `a gzip file; ${REPACK}` },
  { tag: 'ustar', at: 257, cause: `a tar archive; ${REPACK}` },
  { tag: 'version https://git-lfs', at: 0, cause: 'a Git LFS pointer; fetch the file with "git lfs pull"' },
];

export function damagedError(file: string): BundleError {
  return new BundleError('damaged', file, 'damaged: the zip does not hold what it declares');
}

export function truncatedError(file: string): BundleError {
  return new BundleError('truncated', file, 'the zip is truncated');
}

export function splitError(file: string): BundleError {
  return new BundleError('unsupported', file, 'the zip is split into parts; save it as one file');
}

export function unsupportedMethodError(file: string, method: number): BundleError {
  const name = METHOD_NAMES[method];
  const described = name ? `${method} (${name})` : method;
  return new BundleError('unsupported', file, `compression method ${described} is not supported; use Deflate`);
}

/** Says what a file is, given that it does not end as a zip does. */
export async function explainMissingEnd(content: Content, name: string): Promise<BundleError> {
  const head = await bytesOf(content, 0, HEAD_BYTES);
  if (await isWebPage(head)) return new BundleError('html-page', name, 'an HTML page, and not a zip');
  if (hasTag(head, 0, ENTRY_TAG)) return truncatedError(name);
  if (hasTag(head, 0, FIRST_PART_TAG)) return splitError(name);
  const otherFormat = OTHER_FORMATS.find(({ tag, at }) => hasTag(head, at, tag));
  const cause = otherFormat ? `not a zip but ${otherFormat.cause}` : NOT_A_ZIP;
  return new BundleError('not-zip', name, cause);
}

/** Adds to an error of `explainMissingEnd` the advice that only holds for a file from a server. */
export function withAddressHint(error: unknown): unknown {
  if (hasCode(error, 'html-page')) return webPageError(error.file);
  if (!(error instanceof BundleError) || !error.message.endsWith(`: ${NOT_A_ZIP}.`)) return error;
  return new BundleError('not-zip', error.file, `${NOT_A_ZIP} (a folder's address ends in /)`);
}
