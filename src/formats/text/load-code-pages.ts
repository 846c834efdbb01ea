import { BundleError } from '../problems.js';
import type { guessCodePages } from './guess-code-page.js';

/** Few files are in a Windows code page, so the tables are a separate download. `file` is the one that needs them. */
export async function loadCodePageGuesser(file: string): Promise<typeof guessCodePages> {
  try {
    return (await import('./guess-code-page.js')).guessCodePages;
  } catch {
    const cause =
      'its text or names may be in a Windows code page, and the script that reads those could not be loaded; ' +
      'reload the page, or save the file as UTF-8';
    throw new BundleError('network', file, cause);
  }
}
