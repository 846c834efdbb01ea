// The envelope of a shared link: `v<version>.<data>.<checksum>`. docs/playground.md describes the format.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Design } from '../design/design.js';
import { designFromJson, designToJson } from './design-json.js';
import { FormatError } from './json-fields.js';

export type LinkReading = { readonly design: Design } | { readonly problem: string };

/** More than the largest design needs. */
const MOST_JSON_BYTES = 2 ** 20;

/** 32-bit FNV-1a, which no change of a single character gets past. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function pack(json: unknown): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(json))), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(data: string): unknown {
  try {
    const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(MOST_JSON_BYTES) })));
  } catch {
    throw new FormatError('its data cannot be read');
  }
}

/** The part of a link after `#`. */
export function writeLink(design: Design): string {
  const data = pack(designToJson(design));
  return `v1.${data}.${checksum(data)}`;
}

/** Reads the part of a link after `#`. Never throws. */
export function readLink(fragment: string): LinkReading {
  // Mail and chat programs wrap long links, and take in the punctuation that follows one.
  const tidied = fragment.replace(/\s|%(20|0A|0D)/gi, '').replace(/([.,;:!?)\]>"']|%3E|%22)+$/i, '');
  const [, version, data = '', sum] = /^v(\d{1,4})\.(?:([\w-]+)\.(\w+)$)?/.exec(tidied) ?? [];
  if (Number(version) > 1) return { problem: `This link has format ${version}, which needs a newer playground.` };
  try {
    if (version !== '1' || sum !== checksum(data)) throw new FormatError('part of it is missing or has been changed');
    return { design: designFromJson(unpack(data)) };
  } catch (error) {
    if (error instanceof FormatError) return { problem: `This link is damaged: ${error.message}.` };
    throw error;
  }
}
