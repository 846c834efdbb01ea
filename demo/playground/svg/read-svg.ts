import { Losses } from '../artwork/losses.js';
import type { SplitOptions } from '../artwork/plan.js';
import { bytesOf } from '../images/bytes.js';
import { scaled, type Size } from '../images/canvas.js';
import type { Task } from '../state/tasks.js';
import { cleanSvg } from './clean.js';
import { cutSvg, type LayeredSvg } from './cutouts.js';
import { keepNames } from './names.js';
import { blobOfSvg, parseSvg, sizeOfSvg } from './parse.js';

export interface FlatSvg {
  readonly blob: Blob;
  readonly size: Size;
  /** Each completes "Not kept: …". */
  readonly losses: readonly string[];
}

/** Without `options` it stays one picture. Undefined if the file is no SVG. */
export async function readSvg(
  file: Blob,
  options?: SplitOptions,
  task?: Task,
): Promise<LayeredSvg | FlatSvg | undefined> {
  const root = await parseSvg(await bytesOf(file));
  if (!root) return undefined;
  const losses = new Losses();
  if (options) keepNames(root);
  await cleanSvg(root, losses, task);
  // Cutting changes the tree.
  const flat = { blob: blobOfSvg(root), size: scaled(sizeOfSvg(root), 1), losses: losses.phrases };
  return (options && (await cutSvg(root, flat.losses, options, task))) ?? flat;
}
