// Finds the 3D photos among the user's images, and says why a picture is not one.
import { BundleError } from '../../../src/photo.js';
import type { Picture } from '../design/design.js';
import { stemOf } from '../design/names.js';
import type { ReadImage } from '../read-file.js';
import { listOf } from '../wording.js';
import { decodeAgain, thumbnailOf } from './drawing.js';
import { OUTLINE_SIDE_PX } from './map-evidence.js';
import { mapFrom, mapImageOf } from './map-image.js';
import { matchMap, type MapMatch } from './match-map.js';
import { splitSideBySide } from './side-by-side.js';

export interface FoundPhoto {
  readonly picture: Picture;
  readonly map: Picture;
  readonly message: string;
  /** The message holds a warning. */
  readonly isProblem: boolean;
}

export interface FoundPhotos {
  readonly photos: FoundPhoto[];
  /** The images that are ordinary layers. */
  readonly rest: ReadImage[];
  /** Sentences about those. */
  readonly remarks: string[];
}

/** Whole words, so that "maple" and "bitmap" do not count. */
const MAP_WORD = /depth|disparity|(?<![a-z])map(?![a-z])/i;
const NEXT_STEP = 'Click what should stay still.';
const NOT_A_MAP =
  'a depth map is an opaque picture in grey, or in a common colour scale such as Spectral, Inferno or Turbo';

const isNamedAsMap = ({ name }: { name: string }): boolean => MAP_WORD.test(name);
const pictureOf = ({ name, image }: ReadImage): Picture => ({ source: 'file', name, ...image });

function opened(picture: Picture, map: Picture, source: string, warnings: readonly string[] = []): FoundPhoto {
  const message = [`Opened “${picture.name}” with ${source}.`, ...warnings, NEXT_STEP].join(' ');
  return { picture, map, message, isProblem: warnings.length > 0 };
}

function pairOf(picture: Picture, { name }: ReadImage, match: MapMatch): FoundPhoto {
  const source = `the depth in “${name}”${match.wasTurned ? ', turned to match' : ''}`;
  return opened(picture, { source: 'file', name, ...mapImageOf(match.pixels) }, source, [
    ...(match.hasPictureShape ? [] : ['The map has another shape than the picture, and is stretched to fit.']),
    ...(match.isFlat ? ['The map is one shade all over, so the picture moves as one sheet.'] : []),
  ]);
}

/** Undefined if the image cannot be a map at all. */
async function matchOf({ blob, raster }: Picture, { image, file }: ReadImage): Promise<MapMatch | undefined> {
  if (!blob || !raster || !image.raster?.isOpaque) return undefined;
  const sample = { size: raster.stored, thumbnail: thumbnailOf(await decodeAgain(blob), OUTLINE_SIDE_PX) };
  // The original has every bit of the map. The playground reads some formats, and sizes, that the library does not.
  const match = await matchMap(file, sample).catch((error: unknown) => {
    if (error instanceof BundleError) return matchMap(image.blob, sample);
    throw error;
  });
  return match.encoding === 'unknown' ? undefined : match;
}

/** Whether an image that nobody picked as a map is one. */
function isMap(match: MapMatch, picture: Picture, image: ReadImage): boolean {
  if (isNamedAsMap(image) && !isNamedAsMap(picture)) return !match.isTextured || match.followsPictureOutlines;
  if (match.isTextured || match.isFlat || !match.hasPictureShape) return false;
  // A grey slope, as of a landscape, has no outlines to compare. Behind a cut-out, it is more likely a backdrop.
  const isSlope = !match.hasOutlines && match.encoding !== 'colour-scale' && Boolean(picture.raster?.isOpaque);
  return match.followsPictureOutlines || isSlope;
}

/** A photo if `image` is the picture's map, or else a remark if the user may have meant it to be. */
async function tryAsMap(picture: Picture, image: ReadImage): Promise<FoundPhoto | string | undefined> {
  const match = await matchOf(picture, image);
  if (match && isMap(match, picture, image)) return pairOf(picture, image, match);
  const refusal = `“${image.name}” was not taken for the depth map of “${picture.name}”`;
  if (!match) return isNamedAsMap(image) && picture.raster ? `${refusal}: ${NOT_A_MAP}.` : undefined;
  const looksMeant =
    isNamedAsMap(image) || (match.encoding !== 'colour-scale' && !match.isFlat && picture.raster?.isOpaque);
  if (!looksMeant) return undefined;
  const reason = match.isTextured ? 'it looks like a photo' : 'its outlines do not match';
  return `${refusal}: ${reason}. If it is the map, select the photo and choose “Add depth map”.`;
}

/** The likelier map is tried first. Among more than two files, only a name such as `cat-depth` for `cat` makes a pair. */
function possiblePairs(images: readonly ReadImage[]): [picture: ReadImage, map: ReadImage][] {
  const mapLikeness = (image: ReadImage): number =>
    2 * Number(isNamedAsMap(image)) + Number(image.image.raster?.isGrey ?? 0);
  const isNamedAfter = (map: ReadImage, picture: ReadImage): boolean =>
    isNamedAsMap(map) && bareName(map) === bareName(picture);
  return images
    .flatMap((picture) => images.map((map): [ReadImage, ReadImage] => [picture, map]))
    .filter(([picture, map]) => picture !== map && !map.map && mapLikeness(map) >= mapLikeness(picture))
    .filter(([picture, map]) => images.length === 2 || isNamedAfter(map, picture));
}

/** Without its extension, its words for a map and its punctuation. */
function bareName({ name }: ReadImage): string {
  return stemOf(name)
    .toLowerCase()
    .replace(/depth|disparity|map|[^\p{L}\p{N}]/gu, '');
}

async function sideBySidePhoto({
  name,
  file,
  image: { blob, raster },
  map,
}: ReadImage): Promise<FoundPhoto | undefined> {
  const halves = !map && raster?.isOpaque && (await splitSideBySide(file, { blob, raster }));
  if (!halves) return undefined;
  const picture: Picture = { source: 'file', name, ...halves.picture };
  return opened(picture, mapFrom(name, mapImageOf(halves.match.pixels)), 'the depth map in its other half');
}

function noDepthRemark({ depthProblem }: ReadImage): string {
  const cause = depthProblem ? `Its depth could not be read (${depthProblem})` : 'It holds no depth';
  return `${cause}, so it moves as one flat layer. Choose “Make it 3D”, or drop its depth map here.`;
}

/**
 * Sorts images that arrived together. A 3D photo is a portrait with its own depth, a picture with its map, or a file
 * that holds the two side by side. A lone image may also be the map of `selected`.
 */
export async function findPhotos(images: readonly ReadImage[], selected?: Picture): Promise<FoundPhotos> {
  const photos: FoundPhoto[] = [];
  const rest = new Set(images);
  let mapRemark: string | undefined;
  function take(result: FoundPhoto | string | undefined, ...used: ReadImage[]): void {
    if (typeof result !== 'object') {
      mapRemark ??= result;
      return;
    }
    photos.push(result);
    for (const image of used) rest.delete(image);
  }

  const lone = images.length === 1 ? images[0] : undefined;
  if (lone && !lone.map && selected) take(await tryAsMap(selected, lone), lone);
  if (lone && rest.has(lone)) take(await sideBySidePhoto(lone), lone);
  for (const [picture, map] of possiblePairs(images)) {
    if (rest.has(picture) && rest.has(map)) take(await tryAsMap(pictureOf(picture), map), picture, map);
  }

  // With cut-outs, a portrait is the backdrop of a stack.
  const isStack = [...rest].some(({ image, map }) => !map && !image.raster?.isOpaque);
  for (const image of isStack ? [] : [...rest]) {
    if (image.map) take(opened(pictureOf(image), mapFrom(image.name, image.map), 'its own depth'), image);
  }

  const flatPortraits = [...rest].filter(({ map }) => map).map(({ name }) => name);
  const remarks = [
    rest.size > 0 && mapRemark,
    flatPortraits.length > 0 &&
      `The depth in ${listOf(flatPortraits)} is not used among other layers. For a 3D photo, drop one by itself.`,
    lone?.isPhoto && rest.has(lone) && !mapRemark && noDepthRemark(lone),
  ];
  return { photos, rest: [...rest], remarks: remarks.filter((remark) => typeof remark === 'string') };
}

/** For an image that the user picked as the picture's map. `problem` follows the image's name and a colon. */
export async function mapFor(picture: Picture, image: ReadImage): Promise<FoundPhoto | { problem: string }> {
  if (!picture.blob) return { problem: `first add its picture, “${picture.name}”` };
  const match = await matchOf(picture, image);
  return match ? pairOf(picture, image, match) : { problem: NOT_A_MAP };
}
