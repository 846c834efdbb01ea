import { textAt, type Bytes } from './bytes.js';

const DECLARATION_BYTES = 100;

function encodingOf(head: string): string {
  if (head.startsWith('\xff\xfe') || head.startsWith('<\0')) return 'utf-16le';
  if (head.startsWith('\xfe\xff') || head.startsWith('\0<')) return 'utf-16be';
  const [, declared = 'utf-8'] = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(head) ?? [];
  // The declaration could be read, so it is wrong if it says UTF-16. An editor that converts a file leaves it so.
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

/** The text of an XML file, without the padding and the DOS end-of-file mark that a parser would reject. */
export function decodeXml(bytes: Bytes): string {
  let end = bytes.length;
  const encoding = encodingOf(textAt(bytes, 0, DECLARATION_BYTES));
  const isSingleByte = !encoding.startsWith('utf-16');
  while (isSingleByte && (bytes[end - 1] === 0 || bytes[end - 1] === 0x1a)) end--;
  const decodeAs = (label: string, fatal: boolean): string =>
    new TextDecoder(label, { fatal }).decode(bytes.subarray(0, end)).trim();
  try {
    return decodeAs(encoding, isSingleByte);
  } catch {
    // The encoding is unknown, or a Windows editor saved the file in its own.
    return decodeAs('windows-1252', false);
  }
}
