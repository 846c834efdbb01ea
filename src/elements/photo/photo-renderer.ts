import type { Size } from '../../formats/image/image-size.js';
import { BundleError } from '../../formats/problems.js';
import { lostContextError } from '../../gpu/gpu-error.js';
import { buildOnGpu } from '../../gpu/textures.js';
import { sizeOf, withDecodedPhoto } from './decode-photo.js';
import { uploadPhoto } from './gpu-photo.js';

export interface PhotoRendererOptions {
  /** Of every frame, in pixels. The picture covers it. */
  size: Size;
  /** Without it, the depth inside the JPEG is used. */
  depth?: Blob | ImageData;
  near?: 'white' | 'black';
  signal?: AbortSignal;
}

export interface PhotoRenderer {
  /** Fills a canvas of the renderer's size. `x` and `y` are the pose; the others are as the element's attributes. */
  draw(
    target: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    view: { x: number; y: number; strength: number; focus: number },
  ): void;
  free(): void;
}

/** Draws a photo as `<xl-photo>` does, at exact poses and with no element. Rejects with a BundleError. */
export async function openPhotoRenderer(
  picture: Blob | ImageData,
  { size, depth, near = 'white', signal = new AbortController().signal }: PhotoRendererOptions,
): Promise<PhotoRenderer> {
  const files = { picture: { name: 'picture', image: picture }, depth: depth && { name: 'depth', image: depth }, near };
  const built = await buildOnGpu(signal, (textures) =>
    withDecodedPhoto(files, signal, async (decoded) => ({
      photo: await uploadPhoto(decoded, textures),
      pictureSize: sizeOf(decoded.picture),
    })),
  );
  if (!built) throw new BundleError('unsupported', 'photo', 'WebGL2 is unavailable, so it cannot move');
  const { photo, pictureSize } = built;
  const scale = Math.max(size[0] / pictureSize[0], size[1] / pictureSize[1]);
  const [width, height] = [scale * pictureSize[0], scale * pictureSize[1]];

  return {
    draw(target, { x, y, strength, focus }) {
      const travelPx = strength * size[0];
      photo.draw(size, {
        centre: [0.5, 0.5],
        span: [size[0] / width, size[1] / height],
        travel: [(travelPx * x) / width, (travelPx * y) / height],
        focus,
      });
      if (photo.gpu.isLost) throw lostContextError();
      photo.gpu.copyTo(target);
    },
    free: () => photo.free(),
  };
}
