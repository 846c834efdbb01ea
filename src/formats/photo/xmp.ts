import { tagAt, uintBigEndian } from '../bytes.js';
import { labelled, type Segment } from './jpeg.js';

const STANDARD_LABEL = 'http://ns.adobe.com/xap/1.0/\0';
const EXTENDED_LABEL = 'http://ns.adobe.com/xmp/extension/\0';
/** Each part of extended XMP begins with the whole text's digest, its length, and the part's offset in it. */
const DIGEST_BYTES = 32;
const OFFSET_AT = 36;
const PART_HEAD_BYTES = 40;
/** What follows a property's name: `="` as an attribute, `>` as an element. */
const OPENING = /^\s*(?:=\s*(["'])|>)/;
const LONGEST_OPENING = 16;

/** A JPEG's XMP, followed by its extension, which spans as many segments as it needs. */
export function xmpOf(segments: Segment[]): string {
  const decoder = new TextDecoder();
  const standard = labelled(segments, STANDARD_LABEL)
    .map((bytes) => decoder.decode(bytes))
    .join('');
  const digest = xmpProperty(standard, ':HasExtendedXMP');
  const extension = labelled(segments, EXTENDED_LABEL)
    .filter((part) => !digest || tagAt(part, 0, DIGEST_BYTES) === digest)
    .sort((a, b) => uintBigEndian(a, OFFSET_AT, 4) - uintBigEndian(b, OFFSET_AT, 4))
    .map((part) => decoder.decode(part.subarray(PART_HEAD_BYTES), { stream: true }));
  return standard + extension.join('');
}

/**
 * The first value of a property, written as an attribute or as an element. `name` is such as `GDepth:Near`, or
 * `:Near` for any prefix. An XML parser would take a long task over the megabytes of base64 that photos hold.
 */
export function xmpProperty(xmp: string, name: string): string | undefined {
  for (let at = xmp.indexOf(name); at >= 0; at = xmp.indexOf(name, at + 1)) {
    const nameEnd = at + name.length;
    const [opening, quote] = OPENING.exec(xmp.slice(nameEnd, nameEnd + LONGEST_OPENING)) ?? [];
    if (!opening) continue;
    const start = nameEnd + opening.length;
    const end = xmp.indexOf(quote ?? '<', start);
    return end < 0 ? undefined : xmp.slice(start, end).trim();
  }
  return undefined;
}
