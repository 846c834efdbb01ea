// Reads an image as the depth map of a picture, and says how well it fits.
import { readDepthMap, type ReadDepthMap } from '../../../src/internal/photos.js';
import { release, type Size } from '../images/canvas.js';
import { canvasOf, thumbnailOf, turned } from './drawing.js';
import { hasOutlines, OUTLINE_SIDE_PX, outlineAgreement, TEXTURE_SIDE_PX, textureOf } from './map-evidence.js';

export interface MapMatch extends Pick<ReadDepthMap, 'encoding' | 'isFlat'> {
  /** White is near, and it is turned to lie as the picture does. */
  readonly pixels: ImageData;
  readonly wasTurned: boolean;
  readonly hasPictureShape: boolean;
  /** It has the fine detail of a photo. */
  readonly isTextured: boolean;
  readonly hasOutlines: boolean;
  readonly followsPictureOutlines: boolean;
}

export interface PictureSample {
  readonly size: Size;
  /** Of OUTLINE_SIDE_PX. */
  readonly thumbnail: ImageData;
}

/** Tools that make maps round their sizes. */
const SHAPE_TOLERANCE = 0.03;
/** The maps that were measured have up to 0.14, and whole photos from 0.22. */
export const MAX_TEXTURE = 0.2;
/** True maps give 0.4 to 0.8, and from 0.17 when they miss by 2%. Unrelated photos give up to 0.12. */
export const MIN_AGREEMENT = 0.15;
/** A map that has the picture's shape as it is must fit this much better turned. */
const AGREEMENT_TO_TURN = 0.25;

function haveOneShape(one: Size, other: Size): boolean {
  return Math.abs((one.width * other.height) / (one.height * other.width) - 1) <= SHAPE_TOLERANCE;
}

/** Some tools ignore a photo's EXIF rotation, and make a map of its pixels as they are stored. */
function bestTurn(
  map: Size,
  thumbnail: ImageData,
  picture: PictureSample,
): { quarterTurns: number; agreement: number } | undefined {
  const onItsSide = { width: map.height, height: map.width };
  const candidates = [0, 1, 2, 3]
    .filter((quarterTurns) => haveOneShape(quarterTurns % 2 === 0 ? map : onItsSide, picture.size))
    .map((quarterTurns) => ({
      quarterTurns,
      agreement: outlineAgreement(turned(thumbnail, quarterTurns), picture.thumbnail),
    }));
  const score = ({ quarterTurns, agreement }: (typeof candidates)[number]): number =>
    agreement + (quarterTurns === 0 ? AGREEMENT_TO_TURN : 0);
  return candidates.sort((a, b) => score(b) - score(a))[0];
}

/** Rejects with a BundleError if the image cannot be read. */
export async function matchMap(image: Blob | ImageData, picture: PictureSample): Promise<MapMatch> {
  const { pixels, encoding, isFlat } = await readDepthMap(image);
  const canvas = canvasOf(pixels);
  const thumbnail = thumbnailOf(canvas, OUTLINE_SIDE_PX);
  const texture = textureOf(thumbnailOf(canvas, TEXTURE_SIDE_PX));
  release(canvas);
  const turn = bestTurn(pixels, thumbnail, picture);
  const followsPictureOutlines = turn !== undefined && turn.agreement >= MIN_AGREEMENT;
  // Without outlines that agree, nothing says which way to turn it.
  const quarterTurns = followsPictureOutlines ? turn.quarterTurns : 0;
  const upright = turned(pixels, quarterTurns);
  return {
    pixels: upright,
    encoding,
    isFlat,
    wasTurned: quarterTurns > 0,
    hasPictureShape: haveOneShape(upright, picture.size),
    isTextured: texture > MAX_TEXTURE,
    hasOutlines: hasOutlines(thumbnail),
    followsPictureOutlines,
  };
}
