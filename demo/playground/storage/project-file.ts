// A design and its pictures as one file, a zip. docs/playground.md describes it.
import { Bundle } from '../../../src/internal/bundles.js';
import { BundleError } from '../../../src/photo.js';
import { EXTENSIONS } from '../design/names.js';
import { zipOf } from '../export/zip.js';
import { bytesOf } from '../images/bytes.js';
import { decode } from '../images/decode.js';
import { bareSvg } from '../images/svg.js';
import type { Task } from '../state/tasks.js';
import { FormatError, quoted } from './json-fields.js';
import { fromSavedJson, problemIn, toSavedJson, type NamedDesign } from './saved-design.js';

export const PROJECT_EXTENSION = '.xlstack';
const MANIFEST = 'project.json';
/** In a zip, the name of the first entry starts here. */
const FIRST_NAME_OFFSET = 30;

export async function writeProject(named: NamedDesign): Promise<Blob> {
  const paths = new Map<Blob, string>();
  function pathOf(blob: Blob): string {
    if (!paths.has(blob)) paths.set(blob, `pictures/${paths.size + 1}.${EXTENSIONS[blob.type] ?? 'svg'}`);
    return paths.get(blob)!;
  }
  const json = JSON.stringify(
    toSavedJson(named, pathOf, ({ isShareable }) => isShareable),
    undefined,
    2,
  );
  const pictures = [...paths].map(([blob, path]) => [path, blob] as const);
  // With a zip's own type, Safari would unpack the download.
  return zipOf([[MANIFEST, new Blob([json])], ...pictures], 'application/octet-stream');
}

/** By its name, or by its contents if a mail program has renamed it. */
export async function isProject(file: File): Promise<boolean> {
  if (file.name.toLowerCase().endsWith(PROJECT_EXTENSION)) return true;
  const firstName = file.slice(FIRST_NAME_OFFSET, FIRST_NAME_OFFSET + MANIFEST.length);
  return (await firstName.text().catch(() => '')) === MANIFEST;
}

async function readManifest(bundle: Bundle): Promise<unknown> {
  const text = await (await bundle.blob(MANIFEST))?.text();
  if (text === undefined) throw new FormatError(`it has no ${MANIFEST}`);
  try {
    return JSON.parse(text);
  } catch {
    throw new FormatError(`its ${MANIFEST} is not JSON`);
  }
}

/** A project may come from anyone, so each picture is held to the limits, and a drawing is cleaned again. */
async function readPicture(bundle: Bundle, path: string): Promise<Blob> {
  const type = Object.keys(EXTENSIONS).find((other) => path.endsWith(`.${EXTENSIONS[other]}`));
  const isDrawing = type === 'image/svg+xml';
  const hasSize = isDrawing || (await bundle.imageSize(path));
  const stored = await bundle.blob(path);
  if (!stored) throw new FormatError(`the picture ${quoted(path)} is missing`);
  const bytes = await bytesOf(stored);
  const blob = isDrawing ? await bareSvg(bytes) : new Blob([bytes], { type });
  if (!type || !hasSize || !blob || !(await decode(blob))) throw new FormatError(`${quoted(path)} is not a picture`);
  return blob;
}

/** Never rejects. `problem` is a phrase that follows the file's name and a colon. */
export async function readProject(file: File, { signal, report }: Task): Promise<NamedDesign | { problem: string }> {
  try {
    const bundle = await Bundle.open(file, { marker: /^project\.json$/, signal });
    const json = await readManifest(bundle);
    const paths = new Set<string>();
    // A first reading checks the design, and lists its files, before any of them is unpacked.
    fromSavedJson(json, (path) => void paths.add(path));
    const files = new Map<string, Blob>();
    for (const path of paths) {
      report({ share: files.size / paths.size });
      files.set(path, await readPicture(bundle, path));
    }
    return fromSavedJson(json, (path) => files.get(path));
  } catch (error) {
    // The zip reader's messages are sentences that start with a file's name.
    const cause =
      error instanceof BundleError ? new FormatError(error.message.replace(`${file.name}: `, '').slice(0, -1)) : error;
    return { problem: problemIn(cause) };
  }
}
