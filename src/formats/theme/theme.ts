import type { Bundle } from '../bundle/bundle.js';
import { checkLimit } from '../limits.js';
import { BundleError, type BundleWarning } from '../problems.js';
import { quote, quoteWithGuess } from '../text/suggest.js';
import { dependsOnEncoding, matchEncodings, type EncodingMatch } from './encoding.js';
import { findPictures, type FoundPictures, type ThemePicture } from './pictures.js';
import { SCRIPT, warnerFor, type Theme, type ThemeElement } from './script.js';

/** A line of the script with its pictures, by variation and then by frame. No list is empty. */
export interface ThemeLine<Image> extends ThemeElement {
  pictures: ThemePicture<Image>[][];
  /** What else the name may be, where the script's code page could not be proved. */
  otherNames?: string[];
}

/** What an editor leaves in place of a letter that its encoding lacks. */
const LOST_LETTER = /[?\ufffd]/;

/** The lower-case names of the sprites that a character walks between. */
export function namesBetween({ type, between = '' }: ThemeElement): string[] {
  return type === 'between' ? [...new Set(between.toLowerCase().split(','))] : [];
}

/** Reads `theme.txt` in the encoding that fits the files. */
export async function readScript(bundle: Bundle): Promise<EncodingMatch> {
  const bytes = await bundle.textBytes(SCRIPT);
  if (bytes) return matchEncodings(bytes, bundle);
  // Windows hides extensions, so theme.txt.txt and theme.txt.rtf look right there.
  const misnamed = bundle.paths?.find((path) => /(^|\/)theme\.(?!zip$)[^/]*$/.test(path));
  throw bundle.missing(misnamed ? `${SCRIPT}, only ${quote(misnamed)}` : SCRIPT);
}

/** Reads a theme's script and the images that it names. A line whose images are missing is left out, with a warning. */
export async function readTheme(bundle: Bundle): Promise<ThemeLine<ImageBitmap>[]> {
  const match = await readScript(bundle);
  const { elements, warnings } = match.script;
  bundle.warnings.push(...warnings);
  checkInstances(elements);

  const foundByIndex = await findPictures(bundle, elements);
  const otherNames = namesByLine(match.alternatives);
  const lines: ThemeLine<ImageBitmap>[] = [];
  for (const [index, element] of elements.entries()) {
    const found = foundByIndex[index]!;
    warnOfMissingFiles(bundle, element, found, match);
    const { pictures } = found;
    if (pictures.length > 0) lines.push({ ...element, pictures, otherNames: otherNames.get(element.line) });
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
    checkLimit('instances', total, SCRIPT, { line });
  }
}

function namesByLine(readings: Theme[]): Map<number, string[]> {
  const names = new Map<number, string[]>();
  for (const { line, name } of readings.flatMap(({ elements }) => elements)) {
    names.set(line, [...(names.get(line) ?? []), name]);
  }
  return names;
}

function warnOfMissingFiles(bundle: Bundle, element: ThemeElement, found: FoundPictures, match: EncodingMatch): void {
  const [first] = found.missingFiles;
  if (!first) return;
  const warn = warnerFor(bundle.warnings, element.line);
  warn(() => {
    const others = found.missingFiles.length > 1 ? `, nor ${found.missingFiles.length - 1} more` : '';
    // If some were found, the name is right, and the nearest file would only be one of those.
    if (found.pictures.length > 0) return `found no usable image ${quote(first)}${others}`;
    return `found no usable image ${quoteWithGuess(first, bundle.paths ?? [])}${others}${encodingAdvice(first, match)}`;
  });
}

/** Names the encoding, if that may be why a file was not found. */
function encodingAdvice(file: string, { script, names }: EncodingMatch): string {
  if (LOST_LETTER.test(file))
    return "; the script's encoding has lost letters, so type them again and save it as UTF-8";
  if (!dependsOnEncoding(file)) return '';
  const hints = [
    script.guess && `; the script's encoding was taken to be code page ${script.guess.codePage}, so save it as UTF-8`,
    names?.guess &&
      `; the zip's encoding was taken to be code page ${names.guess.codePage}, so pack it with UTF-8 names`,
  ];
  return hints.filter(Boolean).join('');
}

function warnOfMissingSprites(bundle: Bundle, elements: ThemeElement[]): void {
  const spriteCounts = new Map<string, number>();
  for (const { command, name, instances } of elements) {
    const key = name.toLowerCase();
    spriteCounts.set(key, (spriteCounts.get(key) ?? 0) + (command === 'add_sprite' ? instances : 0));
  }
  for (const character of elements.filter(({ type }) => type === 'between')) {
    const spriteCount = namesBetween(character).reduce((sum, name) => sum + (spriteCounts.get(name) ?? 0), 0);
    if (spriteCount >= 2) continue;
    const warn = warnerFor(bundle.warnings, character.line);
    warn(() => `between needs two sprites named ${quoteWithGuess(character.between ?? '', spriteCounts.keys())}`);
  }
}

/** The first warning is the likeliest cause, and its message already names the file and the line. */
function nothingToDrawError(firstWarning: BundleWarning | undefined): BundleError {
  const error = new BundleError('bad-script', SCRIPT, 'nothing to draw', firstWarning?.line);
  if (firstWarning) error.message = `${firstWarning.message} Nothing is left to draw.`;
  return error;
}
