import type { Bundle } from '../bundle/bundle.js';
import { checkLimit } from '../limits.js';
import { hasCode } from '../problems.js';
import type { ThemeElement } from './keys.js';
import { namings, stillFile, usualFirstFile } from './naming.js';
import { SCRIPT } from './script.js';

export interface ThemePicture<Image> {
  image: Image;
  width: number;
  height: number;
}

/** What was found for a line of the script. */
export interface FoundPictures {
  /** By variation and then by frame. No inner list is empty. */
  pictures: ThemePicture<ImageBitmap>[][];
  missingFiles: string[];
}

/** The files to draw a line with, by variation and then by frame. */
interface ChosenFiles {
  rows: string[][];
  /** The file to report as missing, if the rows are only a stand-in. */
  insteadOf?: string;
}

const BYTES_PER_PIXEL = 4;

/** Lines that differ in nothing else use the same files. */
function filesKeyOf({ variations, frames, name }: ThemeElement): string {
  return [variations, frames, name].join();
}

/**
 * Finds the pictures of each line, in the order of the lines. Each file is decoded once, however many lines name it,
 * and only after the headers of all have passed the limits.
 */
export async function findPictures(bundle: Bundle, elements: ThemeElement[]): Promise<FoundPictures[]> {
  const distinct = new Map<string, ThemeElement>();
  for (const element of elements) {
    const key = filesKeyOf(element);
    if (!distinct.has(key)) distinct.set(key, element);
  }
  checkFileCount(distinct.values());

  const choices = await Promise.all([...distinct.values()].map((element) => chooseFiles(bundle, element)));
  const imagePaths = await checkImageSizes(bundle, new Set(choices.flatMap(({ rows }) => rows.flat())));
  const decoded = await Promise.all(imagePaths.map((path) => decode(bundle, path)));
  const byPath = new Map(imagePaths.map((path, index) => [path, decoded[index]]));

  const foundByKey = new Map([...distinct.keys()].map((key, index) => [key, arrange(choices[index]!, byPath)]));
  return elements.map((element) => foundByKey.get(filesKeyOf(element))!);
}

function checkFileCount(elements: Iterable<ThemeElement>): void {
  let count = 0;
  for (const { variations, frames, line } of elements) {
    count += variations * frames;
    checkLimit('entries', count, SCRIPT, { line, advice: 'use fewer frames or variations' });
  }
}

async function chooseFiles(bundle: Bundle, element: ThemeElement): Promise<ChosenFiles> {
  for (const naming of namings(element)) {
    // Without a list of files, only a request can tell. With one, a damaged first image need not hide the others.
    const firstFile = naming(0, 0);
    const isThere = bundle.has(firstFile) ?? (await bundle.imageSize(firstFile)) !== undefined;
    if (!isThere) continue;
    const rows = Array.from({ length: element.variations }, (_, variation) =>
      Array.from({ length: element.frames }, (_, frame) => naming(variation, frame)),
    );
    return { rows };
  }
  return { rows: [[stillFile(element)]], insteadOf: usualFirstFile(element) };
}

/** Returns the paths that hold an image, unless their pixels together are over the limit. */
async function checkImageSizes(bundle: Bundle, paths: Set<string>): Promise<string[]> {
  const measured = await Promise.all([...paths].map(async (path) => ({ path, size: await bundle.imageSize(path) })));
  const imagePaths: string[] = [];
  let decodedBytes = 0;
  for (const { path, size } of measured) {
    if (!size) continue;
    const [width, height] = size;
    decodedBytes += width * height * BYTES_PER_PIXEL;
    checkLimit('unpacked', decodedBytes, path);
    imagePaths.push(path);
  }
  return imagePaths;
}

async function decode(bundle: Bundle, path: string): Promise<ThemePicture<ImageBitmap> | undefined> {
  try {
    const image = await bundle.image(path);
    return image && { image, width: image.width, height: image.height };
  } catch (error) {
    if (hasCode(error, 'bad-image')) return undefined;
    throw error;
  }
}

function arrange(
  { rows, insteadOf }: ChosenFiles,
  byPath: Map<string, ThemePicture<ImageBitmap> | undefined>,
): FoundPictures {
  const pictures = rows.map((row) => row.flatMap((path) => byPath.get(path) ?? [])).filter((row) => row.length > 0);
  return { pictures, missingFiles: insteadOf ? [insteadOf] : rows.flat().filter((path) => !byPath.get(path)) };
}
