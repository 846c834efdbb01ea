/** Bytes 0x80–0xA5 of the DOS code pages in which Windows zips name their files: the letters of Western Europe. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ';
const DOS_SHARP_S = 0xe1;

/** Undefined unless most of what is not ASCII is valid UTF-8. One stray byte does not condemn the rest. */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.split(pattern).length - 1;
  const faults = count(/\ufffd/);
  return faults === 0 || count(/[\x80-\uffff]/) > 2 * faults ? text : undefined;
}

/** Ends every line with \n, and turns tabs and typographic spaces into plain ones. */
export function plainSpaces(text: string): string {
  return text
    .replace(/\r{0,2}\n|[\r\x85\u2028\u2029]/g, '\n')
    .replace(/[\u200b\ufeff\0]/g, '')
    .replace(/[^\S\n]/g, ' ');
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and applies `plainSpaces`. */
export function decodeText(bytes: Uint8Array): string {
  // Only UTF-16 has zero bytes at the start of a text: the high halves of ASCII characters.
  const zeroAt = bytes.subarray(0, 64).indexOf(0);
  const hasMark = bytes[0]! + bytes[1]! === 0xfe + 0xff;
  const isBigEndian = hasMark ? bytes[0] === 0xfe : zeroAt % 2 === 0;
  return plainSpaces(
    hasMark || zeroAt >= 0
      ? new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes)
      : (decodeUtf8(bytes) ?? new TextDecoder('windows-1252').decode(bytes)),
  );
}

/** Reads a name in a zip. Many tools write UTF-8 without setting the flag for it, so the bytes decide. */
export function decodeName(bytes: Uint8Array): string {
  const letter = (byte: number): string =>
    byte === DOS_SHARP_S ? 'ß' : (DOS_LETTERS[byte - 0x80] ?? String.fromCharCode(byte));
  return decodeUtf8(bytes) ?? Array.from(bytes, letter).join('');
}
