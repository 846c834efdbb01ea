/** One of the library's entries, which the build makes a file of its own. */
export interface Entry {
  readonly tags: readonly string[];
  load(): Promise<unknown>;
}

const ENTRIES: readonly Entry[] = [
  {
    tags: ['xl-stack', 'x-layer', 'p-layer', 'parallax-stack', 'accelerax-layer', 'parallax-layer'],
    load: () => import('../../index.js'),
  },
  { tags: ['xl-sensor-button'], load: () => import('../../sensor-button.js') },
  { tags: ['xl-extrude'], load: () => import('../../extrude.js') },
  { tags: ['xl-carousel', 'xl-slide'], load: () => import('../../carousel.js') },
  { tags: ['xl-scene'], load: () => import('../../scene.js') },
  { tags: ['xl-material'], load: () => import('../../material.js') },
  { tags: ['xl-photo'], load: () => import('../../photo.js') },
];

export const ENTRY_BY_TAG = new Map(ENTRIES.flatMap((entry) => entry.tags.map((tag) => [tag, entry] as const)));
