import type { Bundle } from './bundle.js';
import type { Size } from './image-size.js';
import { checkLimit } from './limits.js';
import { hasCode } from './problems.js';
import type { ThemeElement } from './theme-keys.js';
import { namings, usualFirstFile, type Naming } from './theme-naming.js';
import { SCRIPT } from './theme-script.js';

export interface Picture<Image> {
  image: Image;
  width: number;
  height: number;
}

/** What was found for a line of the script. */
export interface FoundPictures {
  /** By variation and then by frame. No inner list is empty. */
  pictures: Picture<ImageBitmap>[][];
  missingFiles: string[];
}

const BYTES_PER_PIXEL = 4;

function remembered<T>(cache: Map<string, T>, key: string, make: () => T): T {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** Finds the pictures that a theme's lines name. Each file is decoded once, however many lines name it. */
export class PictureFinder {
  readonly #bundle: Bundle;
  readonly #byPath = new Map<string, Promise<Picture<ImageBitmap> | undefined>>();
  readonly #byNameAndCounts = new Map<string, Promise<FoundPictures>>();
  #namedFiles = 0;
  #decodedBytes = 0;

  constructor(bundle: Bundle) {
    this.#bundle = bundle;
  }

  find(element: ThemeElement): Promise<FoundPictures> {
    const key = [element.variations, element.frames, element.name].join();
    return remembered(this.#byNameAndCounts, key, () => this.#search(element));
  }

  async #search(element: ThemeElement): Promise<FoundPictures> {
    this.#namedFiles += element.variations * element.frames;
    checkLimit('entries', this.#namedFiles, SCRIPT, element.line);
    for (const naming of namings(element)) {
      // Without a list of files, only a request can tell. With one, a damaged first image need not hide the others.
      const firstFile = naming(0, 0);
      const isListed = this.#bundle.paths?.includes(firstFile.toLowerCase());
      if (isListed || (await this.#picture(firstFile))) return this.#collect(element, naming);
    }
    const still = await this.#picture(`${element.name}.png`);
    return { pictures: still ? [[still]] : [], missingFiles: [usualFirstFile(element)] };
  }

  async #collect({ variations, frames }: ThemeElement, naming: Naming): Promise<FoundPictures> {
    const paths = Array.from({ length: variations }, (_, variation) =>
      Array.from({ length: frames }, (_, frame) => naming(variation, frame)),
    );
    const found = await Promise.all(paths.map((row) => Promise.all(row.map((path) => this.#picture(path)))));
    const foundInOrder = found.flat();
    return {
      pictures: found.map((row) => row.filter((picture) => picture !== undefined)).filter((row) => row.length > 0),
      missingFiles: paths.flat().filter((_, index) => !foundInOrder[index]),
    };
  }

  #picture(path: string): Promise<Picture<ImageBitmap> | undefined> {
    return remembered(this.#byPath, path, () => this.#decode(path));
  }

  async #decode(path: string): Promise<Picture<ImageBitmap> | undefined> {
    const countPixels = ([width, height]: Size): void => {
      this.#decodedBytes += width * height * BYTES_PER_PIXEL;
      checkLimit('unpacked', this.#decodedBytes, path);
    };
    try {
      const image = await this.#bundle.image(path, {}, countPixels);
      return image && { image, width: image.width, height: image.height };
    } catch (error) {
      if (hasCode(error, 'bad-image')) return undefined;
      throw error;
    }
  }
}
