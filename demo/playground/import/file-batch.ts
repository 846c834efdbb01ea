// Decides what the user's files are for, and says in one message what came of them.
import { designOfArtwork, picturesOfArtwork } from '../artwork/design.js';
import { MOST_LAYERS, type Design, type Layer, type Picture } from '../design/design.js';
import { fillMissing, withImage } from './place-picture.js';
import { stemOf } from '../design/names.js';
import { couldBeMap, designOfPhoto, haveOneShape, isMapOf, photoLayer, WHERE_TO_GET_A_MAP } from '../photos/design.js';
import type { ReadArtwork, ReadImage, Reading } from '../read-file.js';
import { listOf } from '../wording.js';

/** The picker that the files came through, if it belongs to one layer. */
export interface Target {
  readonly layerId: number;
  readonly part: 'picture' | 'map';
}

function pictureOf({ name, image }: ReadImage): Picture {
  // Links know a drawing by a name that ends so.
  const isMisnamedSvg = image.blob.type === 'image/svg+xml' && !name.toLowerCase().endsWith('.svg');
  return { source: 'file', name: isMisnamedSvg ? `${name}.svg` : name, ...image };
}

function mapIn({ name, map }: ReadImage): Picture | undefined {
  return map && { source: 'file', name: `${stemOf(name)}-depth`, from: name, ...map };
}

/** One batch of files, on its way into a design. */
export class FileBatch {
  design: Design;
  selectedId: number | undefined;
  readonly #refused = new Map<string, string[]>();
  readonly #added: string[] = [];
  readonly #remarks: string[] = [];
  #hasLosses = false;

  constructor(design: Design, selectedId: number | undefined) {
    this.design = design;
    this.selectedId = selectedId;
  }

  get notice(): { text: string; isProblem: boolean } {
    const refusals = [...this.#refused].map(([problem, names]) => `Could not add ${listOf(names)}: ${problem}.`);
    const additions = this.#added.length > 0 ? [`Added ${listOf(this.#added)}.`] : [];
    const text = [...refusals, ...additions, ...this.#remarks].join(' ');
    return { text, isProblem: refusals.length > 0 || this.#hasLosses };
  }

  take(readings: readonly Reading[], target: Target | undefined): void {
    for (const reading of readings) if (reading.kind === 'refused') this.#refuse(reading.name, reading.problem);
    const [artwork, ...moreArtwork] = readings.filter((reading) => reading.kind === 'artwork');
    if (artwork) this.#openArtwork(artwork);
    for (const { name } of moreArtwork) this.#refuse(name, 'a stack is made from one layered file');

    const allImages = readings.filter((reading) => reading.kind === 'image');
    const host = this.design.layers.find(({ id }) => id === target?.layerId);
    const [first] = allImages;
    if (host && first) {
      if (target?.part === 'map') this.#giveMap(host, pictureOf(first));
      else this.#addLayer(first, host);
      return;
    }
    const images = allImages.filter((image) => !this.#fill(image.name, [pictureOf(image), mapIn(image)]));
    const isWholeBatch = images.length === readings.length;
    if (isWholeBatch && this.#openPhoto(images)) return;
    for (const image of images) this.#addLayer(image);
    if (isWholeBatch && images.length === 1 && first?.isPhoto) this.#explainNoDepth(first);
  }

  #refuse(name: string, problem: string): void {
    this.#refused.set(problem, [...(this.#refused.get(problem) ?? []), name]);
  }

  /** False if no layer of a link was waiting for these. */
  #fill(fileName: string, pictures: readonly (Picture | undefined)[]): boolean {
    const filled = fillMissing(
      this.design,
      pictures.filter((picture) => picture !== undefined),
    );
    if (!filled) return false;
    this.design = filled.design;
    this.selectedId = filled.layerId;
    this.#added.push(fileName);
    return true;
  }

  #openArtwork(reading: ReadArtwork): void {
    const { name, artwork } = reading;
    if (!this.#fill(name, picturesOfArtwork(reading))) {
      this.design = designOfArtwork(reading);
      const count = this.design.layers.length;
      this.#remarks.push(`Opened “${name}” as ${count} ${count === 1 ? 'layer' : 'layers'}.`);
    }
    if (artwork.emptyNames.length > 0) this.#remarks.push(`Empty, and left out: ${listOf(artwork.emptyNames)}.`);
    this.#hasLosses = artwork.losses.length > 0;
    if (this.#hasLosses) this.#remarks.push(`Not kept: ${artwork.losses.join('; ')}.`);
  }

  /** False unless these are a portrait, a picture and its map, or the map of the selected layer. */
  #openPhoto(images: readonly ReadImage[]): boolean {
    const [one, other] = images.map(pictureOf);
    if (!one || images.length > 2) return false;
    if (other) {
      const [picture, map] = isMapOf(one, other) ? [other, one] : [one, other];
      return isMapOf(map, picture) && this.#startPhoto(picture, map);
    }
    const ownMap = mapIn(images[0]!);
    if (ownMap) return this.#startPhoto(one, ownMap);
    const selected = this.design.layers.find(({ id }) => id === this.selectedId);
    return selected !== undefined && isMapOf(one, selected.picture) && this.#giveMap(selected, one);
  }

  #giveMap(host: Layer, map: Picture): boolean {
    if (!couldBeMap(map)) {
      this.#refuse(map.name, 'a depth map is a grey picture, with no colour or transparency');
      return false;
    }
    if (!host.map) return this.#startPhoto(host.picture, map, host.alt);
    const layers = this.design.layers.map((layer) => (layer === host ? { ...host, map } : layer));
    this.design = { ...this.design, layers };
    this.#added.push(map.name);
    this.#compareShapes(host.picture, map);
    return true;
  }

  #startPhoto(picture: Picture, map: Picture, alt?: string): boolean {
    if (!picture.raster) return false;
    const photo = photoLayer(picture, map, alt);
    this.design = designOfPhoto(photo, picture.raster.stored);
    this.selectedId = photo.id;
    const depth = map.from ? 'its own depth' : `the depth in “${map.name}”`;
    this.#remarks.push(`Opened “${picture.name}” with ${depth}. Click what should stay still.`);
    this.#compareShapes(picture, map);
    return true;
  }

  #compareShapes({ raster }: Picture, map: Picture): void {
    if (!raster || !map.raster || haveOneShape(raster.stored, map.raster.stored)) return;
    this.#hasLosses = true;
    this.#remarks.push('The map has another shape than the picture, and is stretched to fit.');
  }

  #addLayer(image: ReadImage, host?: Layer): void {
    if (!host && this.design.layers.length >= MOST_LAYERS) {
      this.#refuse(image.name, `the playground holds at most ${MOST_LAYERS} layers`);
      return;
    }
    const placed = withImage(
      this.design,
      { picture: pictureOf(image), map: mapIn(image), widthPx: image.widthPx },
      host,
    );
    this.design = placed.design;
    this.selectedId = placed.layerId;
    this.#added.push(image.name);
  }

  #explainNoDepth({ depthProblem }: ReadImage): void {
    const cause = depthProblem ? `Its depth could not be read (${depthProblem})` : 'It holds no depth';
    this.#remarks.push(`${cause}, so it moves as one flat layer until you drop its map here. ${WHERE_TO_GET_A_MAP}`);
  }
}
