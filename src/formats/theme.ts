import type { Bundle } from './bundle.js';
import { checkLimit } from './limits.js';
import { BundleError } from './problems.js';
import { quoteWithGuess } from './suggest.js';
import { MOST_WARNINGS, parseTheme, SCRIPT, type ThemeElement } from './theme-script.js';

export interface Picture<Image> {
  image: Image;
  width: number;
  height: number;
}

/** A line of the script with its pictures, by variation and then by frame. No list is empty. */
export interface Actor<Image> extends ThemeElement {
  pictures: Picture<Image>[][];
}

/** What was found for a line, and the files that were not. */
type Sheet = [pictures: Picture<ImageBitmap>[][], missing: string[]];
type Naming = (variation: number, frame: number) => string;

const BYTES_PER_PIXEL = 4;

/** Every way that a line's files may be named, likeliest first. Built from the name, which may itself end in digits. */
function namings({ name, variations, frames }: ThemeElement): Naming[] {
  const plain: Naming = () => `${name}.png`;
  const oneNumber = [0, 1].map(
    (first): Naming =>
      (variation, frame) =>
        `${name}_${first + variation + frame}.png`,
  );
  const twoNumbers = [0, 1].flatMap((firstVariation) =>
    [0, 1].map(
      (first): Naming =>
        (variation, frame) =>
          `${name}_${firstVariation + variation}_${first + frame}.png`,
    ),
  );
  if (variations > 1) return frames > 1 ? twoNumbers : [...twoNumbers, ...oneNumber];
  return [...(frames > 1 ? [] : [plain]), ...oneNumber, ...twoNumbers];
}

function remembered<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

/** The sprites that a character of type `between` names. */
export function postsOf<T extends ThemeElement>({ between = '' }: ThemeElement, elements: T[]): T[] {
  const names = between.toLowerCase().split(',');
  return elements.filter(({ command, name }) => command === 'add_sprite' && names.includes(name.toLowerCase()));
}

/** Reads a theme's script and the images that it names. A line whose images are missing is left out, with a warning. */
export async function readTheme(bundle: Bundle): Promise<Actor<ImageBitmap>[]> {
  const script = await bundle.text(SCRIPT);
  if (script === undefined) throw bundle.missing(SCRIPT);
  const { elements, warnings } = parseTheme(script);
  bundle.warnings.push(...warnings);
  const warn = (line: number, cause: () => string): unknown =>
    bundle.warnings.length < MOST_WARNINGS && bundle.warn(SCRIPT, cause(), line);

  let instances = 0;
  for (const element of elements) checkLimit('instances', (instances += element.instances), SCRIPT, element.line);

  const findSheet = sheetFinder(bundle);
  const sheets = await Promise.all(elements.map(findSheet));
  const actors = elements.flatMap((element, index) => {
    const [pictures, [missing, ...more]] = sheets[index]!;
    if (missing) {
      const others = more.length ? `, nor ${more.length} more` : '';
      // If some were found, the name is right, and the nearest file would only be one of those.
      const choices = (pictures.length === 0 && bundle.paths) || [];
      warn(element.line, () => `found no usable image ${quoteWithGuess(missing, choices)}${others}`);
    }
    return pictures.length > 0 ? { ...element, pictures } : [];
  });

  for (const actor of actors) {
    if (actor.type !== 'between' || postsOf(actor, actors).reduce((sum, row) => sum + row.instances, 0) > 1) continue;
    const names = actors.map(({ name }) => name.toLowerCase());
    warn(actor.line, () => `between needs two sprites named ${quoteWithGuess(actor.between ?? '', names)}`);
  }

  const [first] = bundle.warnings.sort((a, b) => a.line! - b.line!);
  if (actors.length > 0) return actors;
  // The first warning is the likeliest cause, and its message already names the file and the line.
  const error = new BundleError('bad-script', SCRIPT, 'nothing to draw', first?.line);
  if (first) error.message = `${first.message} Nothing is left to draw.`;
  throw error;
}

/** Makes a function that finds a line's pictures. Each file is decoded once, however many lines name it. */
function sheetFinder(bundle: Bundle): (element: ThemeElement) => Promise<Sheet> {
  const pictures = new Map<string, Promise<Picture<ImageBitmap> | undefined>>();
  const sheets = new Map<string, Promise<Sheet>>();
  let files = 0;
  let decodedBytes = 0;

  const picture = (path: string): Promise<Picture<ImageBitmap> | undefined> =>
    remembered(pictures, path, () =>
      bundle
        .image(path, {}, ([width, height]) =>
          checkLimit('unpacked', (decodedBytes += width * height * BYTES_PER_PIXEL), path),
        )
        .then(
          (image) => image && { image, width: image.width, height: image.height },
          (error) => (error.code === 'bad-image' ? undefined : Promise.reject(error)),
        ),
    );

  async function find(element: ThemeElement): Promise<Sheet> {
    const { name, variations, frames, line } = element;
    checkLimit('entries', (files += variations * frames), SCRIPT, line);
    for (const naming of namings(element)) {
      // Without a list of files, only a request can tell. With one, a damaged first image need not hide the others.
      const first = naming(0, 0);
      if (!bundle.paths?.includes(first.toLowerCase()) && !(await picture(first))) continue;
      const paths = Array.from({ length: variations }, (_, variation) =>
        Array.from({ length: frames }, (_, frame) => naming(variation, frame)),
      );
      const found = await Promise.all(paths.map((row) => Promise.all(row.map(picture))));
      const all = found.flat();
      return [
        found.map((row) => row.filter((each) => each !== undefined)).filter((row) => row.length > 0),
        paths.flat().filter((_, index) => !all[index]),
      ];
    }
    const plain = await picture(`${name}.png`);
    return [plain ? [[plain]] : [], [`${name}${variations > 1 ? '_1_1' : frames > 1 ? '_1' : ''}.png`]];
  }

  return (element) =>
    remembered(sheets, [element.variations, element.frames, element.name].join(), () => find(element));
}
