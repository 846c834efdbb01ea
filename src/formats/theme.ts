import type { Bundle } from './bundle.js';
import { checkLimit } from './limits.js';
import { BundleError, type BundleWarning } from './problems.js';
import { quoteWithGuess } from './suggest.js';
import { PictureFinder, type FoundPictures, type Picture } from './theme-pictures.js';
import { parseTheme, SCRIPT, warnerFor, type ThemeElement } from './theme-script.js';

/** A line of the script with its pictures, by variation and then by frame. No list is empty. */
export interface ThemeLine<Image> extends ThemeElement {
  pictures: Picture<Image>[][];
}

/** The lines of sprites that a character of type `between` names. */
export function spritesNamedBy<T extends ThemeElement>({ between = '' }: ThemeElement, elements: T[]): T[] {
  const names = between.toLowerCase().split(',');
  return elements.filter(({ command, name }) => command === 'add_sprite' && names.includes(name.toLowerCase()));
}

/** Reads a theme's script and the images that it names. A line whose images are missing is left out, with a warning. */
export async function readTheme(bundle: Bundle): Promise<ThemeLine<ImageBitmap>[]> {
  const script = await bundle.text(SCRIPT);
  if (script === undefined) throw bundle.missing(SCRIPT);
  const { elements, warnings } = parseTheme(script);
  bundle.warnings.push(...warnings);
  checkInstances(elements);

  const finder = new PictureFinder(bundle);
  const results = await Promise.all(elements.map(async (element) => ({ element, found: await finder.find(element) })));
  const lines: ThemeLine<ImageBitmap>[] = [];
  for (const { element, found } of results) {
    warnOfMissingFiles(bundle, element, found);
    if (found.pictures.length > 0) lines.push({ ...element, pictures: found.pictures });
  }
  warnOfMissingSprites(bundle, lines);

  bundle.warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (lines.length === 0) throw nothingToDrawError(bundle.warnings[0]);
  return lines;
}

function checkInstances(elements: ThemeElement[]): void {
  let total = 0;
  for (const { instances, line } of elements) {
    total += instances;
    checkLimit('instances', total, SCRIPT, line);
  }
}

function warnOfMissingFiles(bundle: Bundle, { line }: ThemeElement, { pictures, missingFiles }: FoundPictures): void {
  const [first] = missingFiles;
  if (!first) return;
  const others = missingFiles.length > 1 ? `, nor ${missingFiles.length - 1} more` : '';
  // If some were found, the name is right, and the nearest file would only be one of those.
  const choices = pictures.length > 0 ? [] : (bundle.paths ?? []);
  const warn = warnerFor(bundle.warnings, line);
  warn(() => `found no usable image ${quoteWithGuess(first, choices)}${others}`);
}

function warnOfMissingSprites(bundle: Bundle, elements: ThemeElement[]): void {
  const names = elements.map(({ name }) => name.toLowerCase());
  for (const character of elements.filter(({ type }) => type === 'between')) {
    const spriteCount = spritesNamedBy(character, elements).reduce((sum, { instances }) => sum + instances, 0);
    if (spriteCount >= 2) continue;
    const warn = warnerFor(bundle.warnings, character.line);
    warn(() => `between needs two sprites named ${quoteWithGuess(character.between ?? '', names)}`);
  }
}

/** The first warning is the likeliest cause, and its message already names the file and the line. */
function nothingToDrawError(firstWarning: BundleWarning | undefined): BundleError {
  const error = new BundleError('bad-script', SCRIPT, 'nothing to draw', firstWarning?.line);
  if (firstWarning) error.message = `${firstWarning.message} Nothing is left to draw.`;
  return error;
}
