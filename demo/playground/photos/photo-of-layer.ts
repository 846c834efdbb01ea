// A layer's 3D photo, as the JPEG and the video need it.
import { XlPhoto } from '../../../src/photo.js';
import type { Layer } from '../design/design.js';
import { stemOf } from '../design/names.js';
import type { Size } from '../images/canvas.js';

export interface Photo extends Pick<XlPhoto, 'near' | 'strength'> {
  /** Of the files that are made from it, with no extension. */
  readonly fileName: string;
  readonly picture: Blob;
  readonly size: Size;
  readonly isOpaque: boolean;
  readonly map: Blob;
  readonly focus: number;
}

/** Undefined if the layer is flat, or came by a link and still waits for its files. */
export function photoOf({ picture, map, attributes }: Layer): Photo | undefined {
  if (!picture.blob || !picture.raster || !map?.blob) return undefined;
  // The element knows its defaults, and how to read each value.
  const element = new XlPhoto();
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return {
    fileName: `${stemOf(picture.name)}-3d`,
    picture: picture.blob,
    size: picture.raster.stored,
    isOpaque: picture.raster.isOpaque,
    map: map.blob,
    near: element.near,
    strength: element.strength,
    focus: element.focusPlane,
  };
}
