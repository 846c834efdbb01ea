import type { Size } from '../../formats/image/image-size.js';
import { widestColourSpace } from '../../gpu/colour-space.js';
import type { Gpu } from '../../gpu/context.js';
import type { Drawable } from '../../gpu/pose-canvas.js';
import type { Program } from '../../gpu/program.js';
import type { TextureOptions, Textures } from '../../gpu/textures.js';
import { sizeOf, type DecodedImage, type DecodedPhoto } from './decode-photo.js';
import { GROW_SHADER, SNAP_SHADER, UPRIGHT_SHADER } from './preparation-shaders.js';
import { PHOTO_SHADER } from './shader.js';
import { fitWithin, MAX_MAP_PX } from './sizes.js';

const GREYS: TextureOptions = { channels: 'red', filter: 'linear', wrap: 'mirror' };
/** Edges in a map are looked for at least this far apart, as a share of its longer side. */
const MIN_SPACING = 0.003;
/** A picture is kept no larger than the screen could show it, within these bounds. */
const MIN_KEPT_PX = 2048;
const MAX_KEPT_PX = 4096;
/** Mipmaps alone are softer than an `<img>`. */
const SHARPENING = 0.6;

interface PhotoTextures {
  program: Program;
  picture: WebGLTexture;
  pictureSize: Size;
  map: WebGLTexture;
  colourSpace: PredefinedColorSpace;
}

/** How a photo is seen. The shader says what each value means. */
export type PhotoView = Record<'centre' | 'span' | 'travel', readonly [x: number, y: number]> & { focus: number };

/** A picture and its nearness on the GPU, upright and ready to draw. */
export class GpuPhoto implements Drawable<PhotoView> {
  readonly gpu: Gpu;
  readonly #textures: Textures;
  readonly #parts: PhotoTextures;

  constructor(textures: Textures, parts: PhotoTextures) {
    this.gpu = textures.gpu;
    this.#textures = textures;
    this.#parts = parts;
  }

  draw(size: Size, view: PhotoView): void {
    const { program, picture, pictureSize, map, colourSpace } = this.#parts;
    const texelsPerPixel = (view.span[0] * pictureSize[0]) / size[0];
    program.use({ picture: 0, map: 1, mipLevel: Math.max(Math.log2(SHARPENING * texelsPerPixel), 0), ...view });
    this.gpu.draw(size, [[picture, map]], colourSpace);
  }

  free(): void {
    this.#textures.free();
  }
}

export async function uploadPhoto(photo: DecodedPhoto, textures: Textures): Promise<GpuPhoto> {
  const { gpu } = textures;
  for (const image of [photo.picture, photo.map]) textures.checkSize(sizeOf(image), image.name);
  const [upright, snap, grow, draw] = await Promise.all([
    gpu.program(UPRIGHT_SHADER),
    gpu.program(SNAP_SHADER),
    gpu.program(GROW_SHADER),
    gpu.program(PHOTO_SHADER),
  ]);

  async function uploadUpright(image: DecodedImage, size: Size, options: TextureOptions): Promise<WebGLTexture> {
    const stored = await textures.upload(image.bitmap, { ...options, filter: 'linear' });
    const fullSize = sizeOf(image);
    const spreadAlong = (axis: 0 | 1): number => Math.min(0.25 / size[axis], 0.5 / size[axis] - 0.5 / fullSize[axis]);
    upright.use({ image: 0, orientation: image.orientation, spread: [spreadAlong(0), spreadAlong(1)] });
    const texture = textures.render(size, [stored], options);
    textures.drop(stored);
    return texture;
  }

  const colourSpace = widestColourSpace();
  const colours: TextureOptions = { channels: 'rgba', filter: 'mipmap', wrap: 'mirror', colourSpace };
  const pictureSize = fitWithin(sizeOf(photo.picture), longestKeptPx());
  const givenMapSize = fitWithin(sizeOf(photo.map), MAX_MAP_PX);
  const mapSize = fitWithin(pictureSize, MAX_MAP_PX);
  const picture = await uploadUpright(photo.picture, pictureSize, colours);
  const givenMap = await uploadUpright(photo.map, givenMapSize, GREYS);

  const spacingAlong = (axis: 0 | 1): number =>
    Math.max(1 / givenMapSize[axis], (MIN_SPACING * Math.max(...mapSize)) / mapSize[axis]);
  snap.use({
    map: 0,
    picture: 1,
    isBlackNear: photo.scale.near === 'black',
    distanceRatio: photo.scale.distanceRatio,
    spacing: [spacingAlong(0), spacingAlong(1)],
  });
  const snapped = textures.render(mapSize, [givenMap, picture], GREYS);
  grow.use({ map: 0 });
  const map = textures.render(mapSize, [snapped], GREYS);
  textures.drop(givenMap);
  textures.drop(snapped);
  await gpu.idle();
  return new GpuPhoto(textures, { program: draw, picture, pictureSize, map, colourSpace });
}

/** A 12-megapixel photo would take 64 MB for as long as it is on the page. */
function longestKeptPx(): number {
  const screenPx = Math.max(screen.width, screen.height) * devicePixelRatio;
  return Math.min(Math.max(screenPx, MIN_KEPT_PX), MAX_KEPT_PX);
}
