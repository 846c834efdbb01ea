// Writes a depth map into a JPEG as GDepth: base64 in extended XMP (part 3 of the XMP specification).
import { viewOf, type Bytes } from '../images/bytes.js';
import { md5 } from './md5.js';

const STANDARD_LABEL = 'http://ns.adobe.com/xap/1.0/\0';
const EXTENDED_LABEL = 'http://ns.adobe.com/xmp/extension/\0';
const NAMESPACES =
  'xmlns:GDepth="http://ns.google.com/photos/1.0/depthmap/" xmlns:xmpNote="http://ns.adobe.com/xmp/note/"';
/** With its label and its head, a part fits the 65,535 bytes of a segment. */
const PART_BYTES = 65000;
/** GDepth requires distances, though the map is only relative. With RangeInverse, they do not change the parallax. */
const SCALE = 'GDepth:Format="RangeInverse" GDepth:Near="1" GDepth:Far="10"';

const START_OF_IMAGE = Uint8Array.of(0xff, 0xd8);
const JFIF_MARKER = 0xe0;
const XMP_MARKER = 0xe1;

const encodeText = (text: string): Bytes => new TextEncoder().encode(text);

function xmpWith(properties: string): Bytes {
  return encodeText(
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
      `<rdf:Description rdf:about="" ${NAMESPACES} ${properties}/></rdf:RDF></x:xmpmeta>`,
  );
}

function xmpSegment(...parts: Bytes[]): Bytes[] {
  const head = Uint8Array.of(0xff, XMP_MARKER, 0, 0);
  viewOf(head).setUint16(2, 2 + parts.reduce((sum, { length }) => sum + length, 0));
  return [head, ...parts];
}

function depthSegments(mapBase64: string): Bytes[] {
  const extension = xmpWith(`GDepth:Data="${mapBase64}"`);
  const digest = md5(extension);
  const standard = xmpWith(`${SCALE} GDepth:Mime="image/png" xmpNote:HasExtendedXMP="${digest}"`);
  const segments = xmpSegment(encodeText(STANDARD_LABEL), standard);
  for (let offset = 0; offset < extension.length; offset += PART_BYTES) {
    const position = new Uint8Array(8);
    viewOf(position).setUint32(0, extension.length);
    viewOf(position).setUint32(4, offset);
    const part = extension.subarray(offset, offset + PART_BYTES);
    segments.push(...xmpSegment(encodeText(EXTENDED_LABEL + digest), position, part));
  }
  return segments;
}

/** `jpeg` is what a canvas wrote, and loses the EXIF or profile that it added. `mapBase64` is a PNG, black near. */
export function withGDepth(jpeg: Bytes, mapBase64: string): Blob {
  const jfif: Bytes[] = [];
  let at = START_OF_IMAGE.length;
  // The application segments and comments, which a canvas writes first, have the highest markers.
  while (jpeg[at + 1]! >= JFIF_MARKER) {
    const end = at + 2 + viewOf(jpeg).getUint16(at + 2);
    if (jpeg[at + 1] === JFIF_MARKER) jfif.push(jpeg.subarray(at, end));
    at = end;
  }
  return new Blob([START_OF_IMAGE, ...jfif, ...depthSegments(mapBase64), jpeg.subarray(at)], { type: 'image/jpeg' });
}
