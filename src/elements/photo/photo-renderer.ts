import type { Size } from '../../formats/image/image-size.js';
import { buildOnGpu } from '../../gpu/build-on-gpu.js';
import { lostContextError } from '../../gpu/gpu-error.js';
import { fittedSize } from './framing.js';
import { noWebGlError, uploadPhoto, viewOf } from './gpu-photo.js';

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
  const photo = await buildOnGpu(signal, (textures) =>
    uploadPhoto(files, { area: size, colourSpace: 'srgb' }, textures),
  );
  if (!photo) throw noWebGlError();
  const box = { left: 0, top: 0, width: size[0], height: size[1] };
  const [width, height] = fittedSize('cover', photo.parts.pictureSize, box);
  const framing = { box, picture: { left: (box.width - width) / 2, top: (box.height - height) / 2, width, height } };

  return {
    draw(target, { x, y, strength, focus }) {
      const travelPx = strength * box.width;
      photo.draw(size, viewOf(framing, [travelPx * x, travelPx * y], focus));
      if (photo.gpu.isLost) throw lostContextError();
      photo.gpu.copyTo(target);
    },
    free: () => photo.textures.free(),
  };
}
