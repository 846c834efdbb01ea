// One JPEG with its depth inside.
import { readDepthMap } from '../../../src/internal/photos.js';
import { saveFile } from '../../site/save-file.js';
import { bytesOf } from '../images/bytes.js';
import { release } from '../images/canvas.js';
import { dataUrl } from '../../site/data-url.js';
import { toBlob } from '../images/encode.js';
import type { Store } from '../state/store.js';
import { weightOf } from '../wording.js';
import { flattened } from './drawing.js';
import { withGDepth } from './gdepth.js';
import { greyPng } from './map-image.js';
import type { Photo } from './photo-of-layer.js';

async function jpegWithDepth({ picture, map, near }: Photo): Promise<Blob> {
  const { canvas } = await flattened(picture, 'white');
  const jpeg = await bytesOf(await toBlob(canvas, 'image/jpeg'));
  release(canvas);
  // GDepth has black near, so the map is read from its other end.
  const { pixels } = await readDepthMap(map, near === 'white' ? 'black' : 'white');
  const [, mapBase64 = ''] = (await dataUrl(greyPng(pixels))).split(',');
  return withGDepth(jpeg, mapBase64);
}

export async function downloadDepthJpeg(store: Store, photo: Photo): Promise<void> {
  try {
    const jpeg = await store.runTask('Making the JPEG…', () => jpegWithDepth(photo));
    if (!jpeg) return;
    const name = `${photo.fileName}.jpg`;
    saveFile(jpeg, name);
    const transparency = photo.isOpaque ? '' : ' JPEG has no transparency, so those parts are white.';
    store.notify({
      text: `Saved “${name}” (${weightOf(jpeg.size)}). Publish it as it is: resizing it removes the depth.${transparency}`,
    });
  } catch (error) {
    store.complain(`Could not make the JPEG: ${(error as Error).message}`);
  }
}
