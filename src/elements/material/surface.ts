import type { Size } from '../../formats/image/image-size.js';
import { MAP_NAMES } from '../../formats/material/manifest.js';
import type { Gpu, Pass } from '../../gpu/context.js';
import type { Drawable } from '../../gpu/pose-canvas.js';
import type { Program, Uniforms } from '../../gpu/program.js';
import type { Textures } from '../../gpu/textures.js';
import { MAPS } from './maps.js';
import type { MaterialFiles } from './read-material.js';

const TEXTURE_UNITS = Object.fromEntries(MAP_NAMES.map((map, unit) => [MAPS[map].sampler, unit]));

/** The settings that change what is read. */
export interface SurfaceOptions {
  maxLayers: number;
  /** Unlit, the surface is a photo: it keeps its shape and its colours, and does not repeat. */
  isLit: boolean;
}

export interface LoadedMaps {
  files: MaterialFiles;
  /** For each layer, a texture for each of MAP_NAMES. */
  layers: Pass[];
  /** Width over height of what the maps stretch across: a square, or a photo's own shape. */
  aspect: number;
  colourSpace: PredefinedColorSpace;
}

/** A material on the GPU. */
export class Surface implements Drawable {
  readonly gpu: Gpu;
  readonly options: SurfaceOptions;
  readonly maps: LoadedMaps;
  readonly textures: Textures;
  readonly #program: Program;

  constructor(options: SurfaceOptions, maps: LoadedMaps, textures: Textures, program: Program) {
    this.gpu = textures.gpu;
    this.options = options;
    this.maps = maps;
    this.textures = textures;
    this.#program = program;
  }

  draw(size: Size, uniforms: Uniforms): void {
    this.#program.use({ ...TEXTURE_UNITS, ...uniforms });
    this.gpu.draw(size, this.maps.layers, this.maps.colourSpace);
  }

  free(): void {
    this.textures.free();
  }
}
