// Many tools write a zip's names in UTF-8 without setting the flag for it, and Windows writes them in a code page that
// it does not record. So unless the flag is set, the bytes decide.
import type { CodePageGuess } from '../text/guess-code-page.js';
import { loadCodePageGuesser } from '../text/load-code-pages.js';

/** One way to read the names whose encoding a zip does not declare. */
export interface NameDecoding {
  /** Undefined if every name is read as UTF-8. */
  guess?: CodePageGuess;
  decode(name: Uint8Array): string;
}

let utf8Decoder: TextDecoder | undefined;

export function decodeValidUtf8(bytes: Uint8Array): string | undefined {
  utf8Decoder ??= new TextDecoder();
  const text = utf8Decoder.decode(bytes);
  return text.includes('\ufffd') ? undefined : text;
}

/** Likeliest first. The code-page tables are loaded only when a decoding that needs them is asked for. */
export async function* nameDecodings(names: Uint8Array[], zipName: string): AsyncGenerator<NameDecoding, void> {
  const notUtf8 = names.filter((name) => decodeValidUtf8(name) === undefined);
  if (notUtf8.length === 0) yield { decode: (name) => new TextDecoder().decode(name) };
  if (names.length === 0) return;

  const guessCodePages = await loadCodePageGuesser(zipName);
  if (notUtf8.length > 0) {
    // A zip may have been added to by several tools.
    for (const guess of guessCodePages(notUtf8, 'oem')) {
      yield { guess, decode: (name) => decodeValidUtf8(name) ?? guess.decode(name) };
    }
  }
  if (notUtf8.length === names.length) return;
  // A short name in a code page can be valid UTF-8 by chance.
  for (const guess of guessCodePages(names, 'oem')) yield { guess, decode: guess.decode };
}
