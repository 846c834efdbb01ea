/** One of the library's entries, which the build makes a file of its own. */
export interface Entry {
  /** The tags, or the attributes, that call for it. */
  readonly names: readonly string[];
  load(): Promise<unknown>;
}

/** These work on any element. The other attributes of the scroll effects do nothing without one of them. */
export const EFFECT_ATTRIBUTES = ['data-xl-speed', 'data-xl-parallax', 'data-xl-reveal', 'data-xl-stagger'];

const ENTRIES: readonly Entry[] = [
  {
    names: ['xl-stack', 'x-layer', 'p-layer', 'parallax-stack', 'accelerax-layer', 'parallax-layer'],
    load: () => import('../../index.js'),
  },
  { names: ['xl-sensor-button'], load: () => import('../../sensor-button.js') },
  { names: ['xl-extrude'], load: () => import('../../extrude.js') },
  { names: ['xl-carousel', 'xl-slide'], load: () => import('../../carousel.js') },
  { names: ['xl-scene'], load: () => import('../../scene.js') },
  { names: ['xl-material'], load: () => import('../../material.js') },
  // With its exports unused, the bundler leaves out preparePhoto(), which a page cannot reach through the loader.
  { names: ['xl-photo'], load: () => import('../../photo.js').then(() => {}) },
  { names: EFFECT_ATTRIBUTES, load: () => import('../../scroll.js') },
];

export const ENTRY_BY_NAME = new Map(ENTRIES.flatMap((entry) => entry.names.map((name) => [name, entry] as const)));
