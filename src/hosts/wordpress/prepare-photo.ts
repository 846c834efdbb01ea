// A module that the editor loads only when someone chooses a 3D photo.
import { BundleError, preparePhoto } from '../../photo.js';

export interface Prepared {
  picture: Blob;
  depth?: Blob;
  aspectRatio: number;
}

/** A photo with no depth is resized and stripped of its metadata all the same, since a map may be added later. */
export async function prepare(original: Blob): Promise<Prepared> {
  try {
    const { picture, depth, width, height } = await preparePhoto(original);
    return { picture, depth, aspectRatio: width / height };
  } catch (error) {
    const holdsNoDepth = error instanceof BundleError && error.code === 'missing-file';
    if (!holdsNoDepth) throw error;
    const { picture, width, height } = await preparePhoto(original, { depth: new ImageData(1, 1) });
    return { picture, aspectRatio: width / height };
  }
}

/** A depth map as a gray PNG with no metadata. */
export async function prepareMap(map: Blob): Promise<Blob> {
  return (await preparePhoto(map, { depth: map })).depth;
}
