import type { Bytes } from '../bytes.js';
import { endOfPicture } from './jpeg.js';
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
  if (!uri) return undefined;
  // An HDR or motion photo has a second directory, of its own.
  for (const directory of xmp.split(':Directory')) {
    const [picture = '', ...items] = directory.split('<rdf:li').slice(1);
    const position = items.findIndex((item) => xmpProperty(item, ':DataURI') === uri);
    if (position < 0) continue;

    const lengths = items.map((item) => sizeIn(item, ':Length'));
    const bytesBefore = lengths.slice(0, position).reduce((sum, length) => sum + length, 0);
    const start = (endOfPicture(bytes) ?? bytes.length) + sizeIn(picture, ':Padding') + bytesBefore;
    const map = bytes.subarray(start, start + lengths[position]!);
    // An editor may keep the XMP and drop what it describes.
    return map.length > 0 ? { bytes: map, scale: scaleIn(xmp, 'DepthMap') } : undefined;
  }
  return undefined;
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
