import { tagAt } from './bytes.js';

/** Bytes 0x80–0xA5 of the DOS code pages in which Windows zips name their files: the letters of Western Europe. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ';
const DOS_SHARP_S = 0xe1;
const HEAD_BYTES = 64;

const REPLACEMENT_CHARACTER = /\ufffd/g;
const BEYOND_ASCII = /[\x80-\uffff]/g;
/** A text that was converted twice has two carriage returns before each line feed. */
const LINE_END = /\r{0,2}\n|[\r\x85\u2028\u2029]/g;
const INVISIBLE = /[\u200b\ufeff\0]/g;
const SPACE_WITHIN_LINE = /[^\S\n]/g;

/** Undefined unless most of what is not ASCII is valid UTF-8. One stray byte does not condemn the rest. */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const faults = text.match(REPLACEMENT_CHARACTER)?.length ?? 0;
  const beyondAscii = text.match(BEYOND_ASCII)?.length ?? 0;
  return faults === 0 || beyondAscii > 2 * faults ? text : undefined;
}

/** Ends every line with \n, and turns tabs and typographic spaces into plain ones. */
export function plainSpaces(text: string): string {
  return text.replace(LINE_END, '\n').replace(INVISIBLE, '').replace(SPACE_WITHIN_LINE, ' ');
}

function utf16Encoding(bytes: Uint8Array): 'utf-16be' | 'utf-16le' | undefined {
  const mark = tagAt(bytes, 0, 2);
  if (mark === '\xfe\xff') return 'utf-16be';
  if (mark === '\xff\xfe') return 'utf-16le';
  // Only UTF-16 has zero bytes at the start of a text: the high halves of ASCII characters.
  const zeroAt = bytes.subarray(0, HEAD_BYTES).indexOf(0);
  if (zeroAt < 0) return undefined;
  return zeroAt % 2 === 0 ? 'utf-16be' : 'utf-16le';
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and applies `plainSpaces`. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return plainSpaces(new TextDecoder(utf16).decode(bytes));
  return plainSpaces(decodeUtf8(bytes) ?? new TextDecoder('windows-1252').decode(bytes));
}

/** Reads a name in a zip. Many tools write UTF-8 without setting the flag for it, so the bytes decide. */
export function decodeName(bytes: Uint8Array): string {
  const letter = (byte: number): string =>
    byte === DOS_SHARP_S ? 'ß' : (DOS_LETTERS[byte - 0x80] ?? String.fromCharCode(byte));
  return decodeUtf8(bytes) ?? Array.from(bytes, letter).join('');
}
