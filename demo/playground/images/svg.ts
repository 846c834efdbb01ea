import { Losses } from '../artwork/losses.js';
import { cleanSvg } from '../svg/clean.js';
import { blobOfSvg, parseSvg } from '../svg/parse.js';
import type { Bytes } from './bytes.js';

/** The drawing without its metadata, and without anything that runs or fetches. Undefined if the bytes are no SVG. */
export async function bareSvg(bytes: Bytes): Promise<Blob | undefined> {
  const root = await parseSvg(bytes).catch(() => undefined);
  if (root) await cleanSvg(root, new Losses());
  return root && blobOfSvg(root);
}
