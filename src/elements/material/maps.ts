import type { MaterialConfig } from '../../formats/material/config.js';
import type { MapName } from '../../formats/material/manifest.js';
import type { TextureOptions } from '../../gpu/textures.js';

type Texel = readonly number[];

interface MapTraits {
  /** Its name in the shader. */
  sampler: string;
  channels: TextureOptions['channels'];
  /** The texel to use if the material has no such map. */
  ifAbsent: Texel;
  /** The key in config.json that asks for nearest filtering. */
  pixelatedBy?: keyof MaterialConfig;
}

const BLACK = [0, 0, 0];
const FLAT = [128, 128, 255];
const WHITE = [255, 255, 255];
export const GREY = [128, 128, 128];

export const MAPS: Record<MapName, MapTraits> = {
  base: { sampler: 'baseMap', channels: 'rgba', ifAbsent: BLACK, pixelatedBy: 'PixelatedBase' },
  reflections: { sampler: 'reflectionsMap', channels: 'rgba', ifAbsent: BLACK, pixelatedBy: 'PixelatedReflections' },
  normal: { sampler: 'normalMap', channels: 'rgba', ifAbsent: FLAT, pixelatedBy: 'PixelatedNormal' },
  shininess: { sampler: 'shininessMap', channels: 'red', ifAbsent: BLACK, pixelatedBy: 'PixelatedShininess' },
  brush: { sampler: 'brushMap', channels: 'rgba', ifAbsent: GREY, pixelatedBy: 'PixelatedBrush' },
  brush_intensity: {
    sampler: 'brushIntensityMap',
    channels: 'red',
    ifAbsent: WHITE,
    pixelatedBy: 'PixelatedBrushIntensity',
  },
  depth: { sampler: 'depthMap', channels: 'red', ifAbsent: BLACK },
  height: { sampler: 'heightMap', channels: 'red', ifAbsent: BLACK },
};
