// A design with its name and pictures, as a project file and the browser's storage both hold it: JSON that refers to
// files by key. docs/playground.md describes it.
import type { Design, ImportedLayer, Original, Picture } from '../design/design.js';
import type { Size } from '../images/canvas.js';
import type { Raster } from '../images/web-image.js';
import { designFromJson, designToJson, lookFields, nameFields, readLook, readName } from './design-json.js';
import { FormatError, list, numberWithin, record, text, type Fields } from './json-fields.js';

export interface NamedDesign {
  readonly name: string;
  readonly design: Design;
}

export interface SavedJson {
  readonly version: number;
  readonly name: string;
  readonly design: Fields;
}

export class NewerVersionError extends Error {}

const VERSION = 1;
const LONGEST_SIDE_PX = 1e9;

/** `keyOf` names the file for a blob. An original that `keeps` declines is left out. */
export function toSavedJson(
  { name, design }: NamedDesign,
  keyOf: (blob: Blob) => string,
  keeps: (original: Original) => boolean,
): SavedJson {
  const json = designToJson(design, ({ blob, raster, size, canSplit, original }) => ({
    data: blob && keyOf(blob),
    raster,
    size,
    canSplit: canSplit || undefined,
    original:
      original && keeps(original) ? { data: keyOf(original.blob), isShareable: original.isShareable } : undefined,
  }));
  const imported = design.imported?.map((layer) => ({ ...nameFields(layer), ...lookFields(layer) }));
  // The round trip drops the fields that are undefined.
  return JSON.parse(JSON.stringify({ version: VERSION, name, design: { ...json, imported } })) as SavedJson;
}

const pixels = (value: unknown, least: number): number =>
  numberWithin(value, least, LONGEST_SIDE_PX, 'a picture’s size');

function readSize(json: unknown): Size {
  const { width, height } = record(json, 'a picture’s size');
  return { width: pixels(width, 0), height: pixels(height, 0) };
}

function readRaster(json: unknown): Raster {
  const { natural, stored, content, isOpaque, isGrey } = record(json, 'a picture’s measurements');
  const { x, y } = record(content, 'a picture’s size');
  return {
    natural: readSize(natural),
    stored: readSize(stored),
    content: { x: pixels(x, 0), y: pixels(y, 0), ...readSize(content) },
    isOpaque: isOpaque === true,
    isGrey: isGrey === true,
  };
}

function readImported(json: unknown): ImportedLayer {
  const fields = record(json, 'an imported layer');
  return { ...readName(fields), ...readLook(fields) };
}

/** A picture whose file `fileAt` lacks is left missing. Throws a FormatError or a NewerVersionError. */
export function fromSavedJson(json: unknown, fileAt: (key: string) => Blob | undefined): NamedDesign {
  const fields = record(json, 'its data');
  if (typeof fields.version === 'number' && fields.version > VERSION) throw new NewerVersionError(`${fields.version}`);
  if (fields.version !== VERSION) throw new FormatError('it has no version');
  const blobAt = (key: unknown): Blob | undefined =>
    key === undefined ? undefined : fileAt(text(key, 'a file’s key'));

  function readContents({ data, raster, size, canSplit, original = {} }: Fields): Partial<Picture> {
    const { data: originalKey, isShareable } = record(original, 'an original');
    const [blob, originalBlob] = [blobAt(data), blobAt(originalKey)];
    if (!blob) return {};
    return {
      blob,
      ...(raster !== undefined && { raster: readRaster(raster) }),
      ...(size !== undefined && { size: readSize(size) }),
      ...(canSplit === true && { canSplit }),
      ...(originalBlob && { original: { blob: originalBlob, isShareable: isShareable === true } }),
    };
  }

  const design = designFromJson(fields.design, readContents);
  const { imported } = record(fields.design, 'its design');
  return {
    name: text(fields.name, 'its name'),
    design: imported === undefined ? design : { ...design, imported: list(imported, 'its imports').map(readImported) },
  };
}

/** Why a stored design cannot be read, as a phrase that follows its name and a colon. */
export function problemIn(error: unknown): string {
  if (error instanceof NewerVersionError) return `it has format ${error.message}, which needs a newer playground`;
  return `it is damaged (${error instanceof Error ? error.message : String(error)})`;
}
