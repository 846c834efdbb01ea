import { MAX_MAP_PX } from '../../formats/depth/depth-map.js';
import { pixelsOfChannels } from '../../formats/depth/grid.js';
import type { Size } from '../../formats/image/image-size.js';
import { fitWithin, takePixels } from '../../formats/image/resize-image.js';
import { BundleError, type BundleWarning } from '../../formats/problems.js';
import type { Gpu, Pass } from '../../gpu/context.js';
import type { Drawable } from '../../gpu/pose-canvas.js';
import type { Program } from '../../gpu/program.js';
import type { TextureOptions, Textures } from '../../gpu/textures.js';
import { decodePhoto, type PhotoFiles } from './decode-photo.js';
import { addRim, fillRimsWithoutBackground } from './edges/add-rim.js';
import { inpaintBackground } from './edges/inpaint-background.js';
import type { Framing } from './framing.js';
import { PHOTO_SHADER } from './shader.js';

const SMOOTH = { filter: 'linear', wrap: 'mirror' } satisfies Partial<TextureOptions>;
const TEXTURE_UNITS = { picture: 0, surface: 1, background: 2, backgroundMap: 3 };
/** Mipmaps alone are softer than an `<img>`. */
const SHARPENING = 0.6;

interface PhotoParts {
  files: PhotoFiles;
  warnings: BundleWarning[];
  program: Program;
  /** In the order of TEXTURE_UNITS. */
  pass: Pass;
  pictureSize: Size;
  colourSpace: PredefinedColorSpace;
}

/** How a photo is seen. The shader says what each value means. */
export type PhotoView = Record<'centre' | 'span' | 'travel', readonly [x: number, y: number]> & { focus: number };

/** A picture and its depth on the GPU, upright and ready to draw. */
export class GpuPhoto implements Drawable<PhotoView> {
  readonly gpu: Gpu;
  readonly textures: Textures;
  readonly parts: PhotoParts;

  constructor(textures: Textures, parts: PhotoParts) {
    this.gpu = textures.gpu;
    this.textures = textures;
    this.parts = parts;
  }

  draw(size: Size, view: PhotoView): void {
    const { program, pass, pictureSize, colourSpace } = this.parts;
    const texelsPerPixel = (view.span[0] * pictureSize[0]) / size[0];
    program.use({ ...TEXTURE_UNITS, mipLevel: Math.max(Math.log2(SHARPENING * texelsPerPixel), 0), ...view });
    this.gpu.draw(size, [pass], colourSpace);
  }
}

export interface UploadOptions {
  /** The area that the picture must cover, in texels. */
  area: Size;
  /** The map's resolution as a fraction of the picture's. */
  mapScale?: number;
  colourSpace: PredefinedColorSpace;
}

export async function uploadPhoto(
  files: PhotoFiles,
  { area, mapScale = 1, colourSpace }: UploadOptions,
  textures: Textures,
): Promise<GpuPhoto> {
  const { gpu, signal } = textures;
  function sizesFor(original: Size): { picture: Size; map: Size } {
    const picture = textures.sizeFor(original, area);
    const coverScale = Math.max(area[0] / picture[0], area[1] / picture[1], 1);
    return { picture, map: fitWithin(picture, Math.min(mapScale * coverScale * Math.max(...picture), MAX_MAP_PX)) };
  }

  const program = await gpu.program(PHOTO_SHADER);
  const { picture, smallPicture, map, warnings } = await decodePhoto(files, { sizesFor, colourSpace, signal });
  const pixels = takePixels(picture);
  const { nearness, opacity } = await addRim(map, signal);
  const [red, green, blue, alpha, behind] = await inpaintBackground(smallPicture, nearness, signal);
  await fillRimsWithoutBackground(opacity, map, behind, signal);
  const pass = [
    await textures.upload(pixels, { ...SMOOTH, channels: 'rgba', filter: 'mipmap', colourSpace, premultiplies: true }),
    await textures.upload(pixelsOfChannels(nearness, opacity), { ...SMOOTH, channels: 'rg' }),
    await textures.upload(pixelsOfChannels(red, green, blue, alpha), { ...SMOOTH, channels: 'rgba' }),
    await textures.upload(pixelsOfChannels(behind), { ...SMOOTH, channels: 'red' }),
  ];
  await gpu.idle();
  const pictureSize: Size = [pixels.width, pixels.height];
  return new GpuPhoto(textures, { files, warnings, program, pass, pictureSize, colourSpace });
}

/** `travelPx` is how far the nearest point has moved relative to the farthest. */
export function viewOf(
  { box, picture }: Pick<Framing, 'box' | 'picture'>,
  travelPx: readonly [x: number, y: number],
  focus: number,
): PhotoView {
  const width = picture.width || 1;
  const height = picture.height || 1;
  return {
    centre: [(box.width / 2 - picture.left) / width, (box.height / 2 - picture.top) / height],
    span: [box.width / width, box.height / height],
    travel: [travelPx[0] / width, travelPx[1] / height],
    focus,
  };
}

export function noWebGlError(): BundleError {
  return new BundleError('unsupported', 'photo', 'WebGL2 is unavailable, so it cannot move');
}
