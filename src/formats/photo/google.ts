import { hasTag, type Bytes } from '../bytes.js';
import { endOfPicture, isJpeg } from './jpeg.js';
import { distanceScale, type DepthScale, type EmbeddedDepth } from './nearness.js';
import { xmpProperty } from './xmp.js';

/** XMP writes the line ends in an attribute as `&#xA;`. */
const CHARACTER_REFERENCE = /&#\w+;/g;

/** GDepth: an image in base64, in the XMP itself. */
export function gDepth(xmp: string): EmbeddedDepth | undefined {
  const base64 = xmpProperty(xmp, 'GDepth:Data');
  return base64 ? { bytes: fromBase64(base64), scale: scaleIn(xmp, 'GDepth') } : undefined;
}

/** Dynamic Depth: the XMP has a directory of the files that follow the picture, with their lengths. */
export function dynamicDepth(bytes: Bytes, xmp: string): EmbeddedDepth | undefined {
  const uri = xmpProperty(xmp, 'DepthMap:DepthURI');
  // An HDR or motion photo has a second directory, and then only the one that gives semantics lists every file.
  const directories = xmp.split(':Directory').map((directory) => directory.split('<rdf:li').slice(1));
  const findItems = (property: string, value: string): Bytes[] =>
    directories.flatMap((items) => {
      const position = items.findIndex((item) => xmpProperty(item, property) === value);
      return position > 0 ? possibleContents(bytes, items, position) : [];
    });
  const candidates = [...findItems(':Semantic', 'Depth'), ...(uri ? findItems(':DataURI', uri) : [])];
  const map = candidates.find(hasImageSignature) ?? candidates[0];
  // An editor may keep the XMP and drop what it describes.
  return map?.length ? { bytes: map, scale: scaleIn(xmp, 'DepthMap') } : undefined;
}

/** A listed file, counted from the end of the picture and, in case the list leaves out a gain map, from the file's end. */
function possibleContents(bytes: Bytes, items: string[], position: number): Bytes[] {
  const pictureEnd = endOfPicture(bytes) ?? bytes.length;
  const bytesIn = (list: string[]): number =>
    list.reduce((sum, item) => sum + sizeIn(item, ':Length') + sizeIn(item, ':Padding'), 0);
  const fromPicture = pictureEnd + sizeIn(items[0]!, ':Padding') + bytesIn(items.slice(1, position));
  const fromEnd = bytes.length - bytesIn(items.slice(position));
  const starts = fromEnd > fromPicture ? [fromPicture, fromEnd] : [fromPicture];
  return starts.map((start) => bytes.subarray(start, start + sizeIn(items[position]!, ':Length')));
}

function hasImageSignature(bytes: Bytes): boolean {
  return isJpeg(bytes) || hasTag(bytes, 1, 'PNG') || hasTag(bytes, 8, 'WEBP');
}

function sizeIn(item: string, property: string): number {
  return Math.max(Number(xmpProperty(item, property)) || 0, 0);
}

function scaleIn(xmp: string, prefix: string): DepthScale {
  if (xmpProperty(xmp, `${prefix}:Format`) !== 'RangeLinear') return { near: 'black', distanceRatio: 1 };
  return distanceScale(xmpProperty(xmp, `${prefix}:Near`), xmpProperty(xmp, `${prefix}:Far`));
}

/** Empty for text that is not base64, which then fails as any damaged image does. */
function fromBase64(base64: string): Bytes {
  let binary: string;
  try {
    binary = atob(base64.replace(CHARACTER_REFERENCE, ''));
  } catch {
    return new Uint8Array();
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
