// The files that an export is made of.
import { hasPhoto, type Design, type Picture } from '../design/design.js';
import { drawSmoothly, cropped, newContext } from '../images/canvas.js';
import { decode } from '../images/decode.js';
import { toBlob } from '../images/encode.js';
import { trimOf, type Trim } from '../design/layout.js';
import { blobOf } from '../design/picture-urls.js';

export interface ExportFiles {
  readonly script: string;
  readonly pictures: ReadonlyMap<Picture, Blob>;
}

/** The text of `xl-all.js`, or of `xl-stack.js`. */
export async function libraryScript(withPhotos: boolean): Promise<string> {
  const module = withPhotos ? import('virtual:classic-script/xl-all') : import('virtual:classic-script');
  return (await module).default;
}

/** It keeps its format, which the code has named already. */
async function cut(blob: Blob, { box, size }: Trim): Promise<Blob> {
  const image = await decode(blob);
  if (!image) throw new Error('a picture could not be decoded');
  const context = newContext(size);
  drawSmoothly(context, cropped(image, box).canvas, { x: 0, y: 0, ...size });
  return toBlob(context.canvas, blob.type);
}

/** The weight is worked out after every edit, and few edits change a trim. */
const lastCuts = new WeakMap<Blob, { widthPx: number; result: Blob }>();

async function trimmed(picture: Picture, trim?: Trim): Promise<readonly [Picture, Blob]> {
  const blob = await blobOf(picture);
  if (!trim) return [picture, blob];
  const last = lastCuts.get(blob);
  const result = last?.widthPx === trim.size.width ? last.result : await cut(blob, trim);
  lastCuts.set(blob, { widthPx: trim.size.width, result });
  return [picture, result];
}

export async function exportFiles(design: Design): Promise<ExportFiles> {
  const entries = design.layers.flatMap((layer) => [
    trimmed(layer.picture, trimOf(design, layer)),
    ...(layer.map ? [trimmed(layer.map)] : []),
  ]);
  const [script, pictures] = await Promise.all([libraryScript(hasPhoto(design)), Promise.all(entries)]);
  return { script, pictures: new Map(pictures) };
}
