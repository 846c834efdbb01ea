import type { Alphabet } from './alphabets.js';
import { isAscii } from './ascii.js';
import { decodeIn, REGIONS, type Region } from './code-pages.js';

export interface CodePageGuess {
  codePage: number;
  region: Region;
  /** The cost of the decoded text, in bits (−log2 of its probability). The lowest is the likeliest. */
  bits: number;
  decode(bytes: Uint8Array): string;
}

const BITS = {
  /** An OEM code page where an ANSI one is usual, or the reverse. */
  otherKindOfPage: 6,
  lessUsualOemPage: 2,
  ascii: 4,
  oddAscii: 11,
  notText: 40,
  markWithoutLetter: 20,
  punctuation: 6,
  capital: 2,
  capitalWithinWord: 8,
  accentAfterAccent: 3,
  mixedAlphabets: 6,
};
const NOT_TEXT = /[\p{Cc}\p{Co}\ufffd]/u;
const PUNCTUATION = /[\u00a0–—‘’“”„…«»€°\u3000、。，：！？（）]/;
const ASCII_LETTER = /[a-z]/i;
const LOWER_CASE_LETTER = /\p{Ll}/u;
const MARK = /\p{M}/u;
const LETTER_OR_MARK = /[\p{L}\p{M}]/u;
/** Rare in names and comments, but common as the second byte of an East Asian character. */
const ODD_ASCII = '@[\\]^`{|}~';

const MAX_SAMPLES = 32;
const MAX_SAMPLE_BYTES = 256;

/**
 * Every code page of Windows, likeliest first, for some lines of text or names of files. `usualKind` is the kind of
 * code page that such bytes are mostly in.
 */
export function guessCodePages(pieces: Uint8Array[], usualKind: 'ansi' | 'oem'): CodePageGuess[] {
  const samples = pieces
    .filter((piece) => !isAscii(piece))
    .slice(0, MAX_SAMPLES)
    .map((piece) => piece.subarray(0, MAX_SAMPLE_BYTES));
  const guesses = REGIONS.flatMap((region) =>
    [...new Set([region.ansi, ...region.oem])].map((codePage) => {
      const text = samples.map((sample) => decodeIn(codePage, sample)).join('\n');
      const bits = bitsForPage(codePage, region, usualKind) + bitsForText(text, region.alphabet);
      return { codePage, region, bits, decode: (bytes: Uint8Array) => decodeIn(codePage, bytes) };
    }),
  );
  return guesses.sort((a, b) => a.bits - b.bits);
}

function bitsForPage(codePage: number, region: Region, usualKind: 'ansi' | 'oem'): number {
  const isUsualKind = usualKind === 'ansi' ? codePage === region.ansi : region.oem.includes(codePage);
  const isLessUsual = region.oem.indexOf(codePage) > 0;
  return region.bits + (isUsualKind ? 0 : BITS.otherKindOfPage) + (isLessUsual ? BITS.lessUsualOemPage : 0);
}

function bitsForText(text: string, alphabet: Alphabet): number {
  const characters = [...text];
  let bits = 0;
  for (const [index, character] of characters.entries()) {
    // ASCII counts too, or a multi-byte code page that consumes it would be at a disadvantage.
    if (character <= '\x7f') bits += ODD_ASCII.includes(character) ? BITS.oddAscii : BITS.ascii;
    else if (NOT_TEXT.test(character)) bits += BITS.notText;
    else if (PUNCTUATION.test(character)) bits += BITS.punctuation;
    else bits += bitsForLetter(characters[index - 1] ?? '', character, characters[index + 1] ?? '', alphabet);
  }
  return bits;
}

function bitsForLetter(before: string, letter: string, after: string, alphabet: Alphabet): number {
  const lowerCase = letter.toLowerCase();
  let bits = alphabet.bitsFor(lowerCase);
  if (letter !== lowerCase) bits += LOWER_CASE_LETTER.test(before) ? BITS.capitalWithinWord : BITS.capital;
  if (MARK.test(letter) && !LETTER_OR_MARK.test(before)) bits += BITS.markWithoutLetter;
  if (alphabet.isLatin) {
    if (before > '\x7f') bits += BITS.accentAfterAccent;
  } else if (ASCII_LETTER.test(before + after)) {
    bits += BITS.mixedAlphabets;
  }
  return bits;
}
