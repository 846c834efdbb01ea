// The slow half of adding files: reading them, and finding the 3D photos among them. It changes nothing.
import { isMissing, isSameName, plainText, type Design, type Layer, type Picture } from '../design/design.js';
import { findPhotos, mapFor, type FoundPhoto } from '../photos/recognise.js';
import { readFile, type ReadArtwork, type ReadImage } from '../read-file.js';
import type { Task } from '../state/tasks.js';
import { isProject, readProject } from '../storage/project-file.js';
import type { NamedDesign } from '../storage/saved-design.js';
import { hasLayersFrom, readOptionsFor } from './layered-file.js';
import { Report } from './report.js';

/** The picker that the files came through, if it belongs to one layer. */
export interface Target {
  readonly layerId: number;
  readonly part: 'picture' | 'map';
}

export interface BatchContext {
  readonly design: Design;
  readonly selected?: Layer;
  readonly target?: Target;
  /** Keeps an SVG whole, even if it came alone. */
  readonly asOneImage?: boolean;
}

export interface Batch {
  readonly projects: NamedDesign[];
  readonly artworks: ReadArtwork[];
  /** With `layerId`, it is known which layer the photo is for. */
  readonly photos: (FoundPhoto & { layerId?: number })[];
  readonly pictures: Picture[];
  /** Sentences about pictures that are not 3D photos. */
  readonly photoRemarks: string[];
  readonly report: Report;
}

/** What browsers call every pasted picture, and iPhones every photo that is taken from a picker. */
const GENERIC_NAME = /^image\.\w+$/i;

/** Links know a drawing by a name that ends so. */
function pictureOf({ name, image, size }: ReadImage): Picture {
  const isMisnamedSvg = image.blob.type === 'image/svg+xml' && !name.toLowerCase().endsWith('.svg');
  return { source: 'file', name: isMisnamedSvg ? `${name}.svg` : name, ...image, ...(!image.raster && { size }) };
}

/** Whether a file of this name is the picture's own, or a newer copy of it. */
export function isFileOf(picture: Picture, name: string): boolean {
  const isSameFile = picture.source === 'file' && picture.from === undefined && isSameName(picture.name, name);
  return isSameFile && (isMissing(picture) || !GENERIC_NAME.test(name));
}

/** Takes the maps that the design's photos already use, or wait for, out of `images`. */
async function takeKnownMaps(images: Set<ReadImage>, { layers }: Design, batch: Batch): Promise<void> {
  const fileOf = (picture: Picture): ReadImage | undefined => [...images].find(({ name }) => isFileOf(picture, name));
  for (const layer of layers) {
    const map = layer.map && fileOf(layer.map);
    if (!map) continue;
    images.delete(map);
    const picture = fileOf(layer.picture);
    const found = await mapFor(picture ? pictureOf(picture) : layer.picture, map);
    if ('problem' in found) batch.report.refuse(map.name, found.problem);
    else batch.photos.push({ ...found, layerId: layer.id });
    if (picture && !('problem' in found)) images.delete(picture);
  }
}

async function sortImages(read: ReadImage[], { design, selected, target }: BatchContext, batch: Batch): Promise<void> {
  const host = design.layers.find(({ id }) => id === target?.layerId);
  const [first] = read;
  if (!first) return;
  if (host && target?.part === 'map') {
    const found = await mapFor(host.picture, first);
    if ('problem' in found) batch.report.refuse(first.name, found.problem);
    else batch.photos.push({ ...found, layerId: host.id });
    return;
  }
  const images = new Set(host ? [first] : read);
  if (!host) await takeKnownMaps(images, design, batch);
  const isKnown = design.layers.some(({ picture }) => isFileOf(picture, first.name));
  const { photos, rest, remarks } = await findPhotos([...images], host || isKnown ? undefined : selected?.picture);
  for (const photo of photos)
    batch.photos.push(photo.picture === selected?.picture ? { ...photo, layerId: selected.id } : photo);
  batch.pictures.push(...rest.map(pictureOf));
  batch.photoRemarks.push(...remarks);
  batch.report.noteLosses(rest.flatMap(({ losses = [] }) => losses));
}

export async function readBatch(files: readonly File[], context: BatchContext, task: Task): Promise<Batch> {
  const { design, target } = context;
  const batch: Batch = { projects: [], artworks: [], photos: [], pictures: [], photoRemarks: [], report: new Report() };
  const images: ReadImage[] = [];
  const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  // One at a time, so that a dropped album is never decoded all at once.
  for (const [index, file] of sorted.entries()) {
    if (task.signal.aborted) return batch;
    const name = plainText(file.name);
    const text = `Opening “${name}”${files.length > 1 ? `, ${index + 1} of ${files.length}` : ''}…`;
    const fileTask: Task = {
      signal: task.signal,
      report: ({ share = 0 }) => task.report({ text, share: (index + share) / files.length || undefined }),
    };
    fileTask.report({});
    if (await isProject(file)) {
      const project = await readProject(file, fileTask);
      if ('problem' in project) batch.report.refuse(name, project.problem);
      else batch.projects.push(project);
      continue;
    }
    const isOneLayer = files.length > 1 || design.layers.some(({ picture }) => isFileOf(picture, name));
    const asOneImage = context.asOneImage || Boolean(target) || (isOneLayer && !hasLayersFrom(design, name));
    const reading = await readFile(file, { ...readOptionsFor(design, name), asOneImage, task: fileTask });
    if (reading.kind === 'refused') batch.report.refuse(name, reading.problem);
    else if (reading.kind === 'image') images.push(reading);
    else if (target)
      batch.report.refuse(name, 'a layered file cannot be one layer’s picture; drop it on the page instead');
    else batch.artworks.push(reading);
  }
  await sortImages(images, context, batch);
  return batch;
}
