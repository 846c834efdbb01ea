import { tagAt } from '../bytes.js';
import type { CodePageGuess } from './guess-code-page.js';
import { loadCodePageGuesser } from './load-code-pages.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const REPLACEMENT_CHARACTER = /\ufffd/g;
const NON_ASCII = /[\x80-\uffff]/g;
/** A text that was converted twice has two carriage returns before each line feed. */
const LINE_END = /\r{0,2}\n|[\r\x85\u2028\u2029]/g;
/** Spaces of no width, the marks that editors put round right-to-left words, padding, and DOS's end of file. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\0\x1a]/g;
const SPACE_WITHIN_LINE = /[^\S\n]/g;

/** Ends every line with \n, and turns tabs and typographic spaces into plain ones. */
export function normalizeWhitespace(text: string): string {
  return text.replace(LINE_END, '\n').replace(INVISIBLE, '').replace(SPACE_WITHIN_LINE, ' ');
}

/** Reads UTF-8 or UTF-16, or else the likeliest code page of Windows, and applies `normalizeWhitespace`. */
export async function decodeText(bytes: Uint8Array, file = 'text'): Promise<string> {
  return normalizeWhitespace(decodeUnicode(bytes) ?? (await codePagesForText(bytes, file))[0]!.decode(bytes));
}

/** Likeliest first. */
export async function codePagesForText(bytes: Uint8Array, file: string): Promise<CodePageGuess[]> {
  const guessCodePages = await loadCodePageGuesser(file);
  const lines: Uint8Array[] = [];
  let start = 0;
  let isPlain = true;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? LINE_FEED;
    if (byte >= 0x80) isPlain = false;
    if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) continue;
    if (!isPlain) lines.push(bytes.subarray(start, at));
    start = at + 1;
    isPlain = true;
  }
  return guessCodePages(lines, 'ansi');
}

/** Undefined unless the bytes are UTF-16, or mostly valid UTF-8: one stray byte does not rule UTF-8 out. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  const faults = text.match(REPLACEMENT_CHARACTER)?.length ?? 0;
  const nonAscii = text.match(NON_ASCII)?.length ?? 0;
  return faults === 0 || nonAscii > 2 * faults ? text : undefined;
}

function utf16Encoding(bytes: Uint8Array): 'utf-16be' | 'utf-16le' | undefined {
  const mark = tagAt(bytes, 0, 2);
  if (mark === '\xfe\xff') return 'utf-16be';
  if (mark === '\xff\xfe') return 'utf-16le';

  // Without a byte-order mark, UTF-16 shows in its ASCII characters, which each have a zero byte. Stray zeros are too few.
  const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;
  const pairs = { zeroFirst: 0, zeroSecond: 0, printable: 0 };
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const first = bytes[at]!;
    const second = bytes[at + 1]!;
    if (first === 0 && second !== 0) pairs.zeroFirst++;
    else if (first !== 0 && second === 0) pairs.zeroSecond++;
    else if (isPrintable(first) && isPrintable(second)) pairs.printable++;
  }
  if (Math.max(pairs.zeroFirst, pairs.zeroSecond) <= pairs.printable) return undefined;
  return pairs.zeroFirst > pairs.zeroSecond ? 'utf-16be' : 'utf-16le';
}
