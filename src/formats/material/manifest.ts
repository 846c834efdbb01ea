/** The maps of a layer. */
export const MAP_NAMES = [
  'base',
  'reflections',
  'normal',
  'shininess',
  'brush',
  'brush_intensity',
  'depth',
  'height',
] as const;

export type MapName = (typeof MAP_NAMES)[number];

/** In order of priority. */
const EXTENSIONS = ['bmp', 'png', 'jpg', 'gif', 'webp', 'jpeg'];

/** Matches the lower-case file name of any map. */
export const MAP_FILE = RegExp(`^(reflection|${MAP_NAMES.join('|')})[1-4]?\\.(${EXTENSIONS.join('|')})$`);

export const EXPECTED_FILES = `map; expected one of ${MAP_NAMES.join(', ')}, as ${EXTENSIONS.join(', ')}`;

/**
 * The files that may hold a map, best first. Layer 0 is the main one. `paths` is what the bundle has, if that is
 * known; there the map's bare name counts too, which is how images given by attribute are listed.
 */
export function filesOf(map: MapName, layer: number, paths?: readonly string[]): string[] {
  const spellings = map === 'reflections' ? [map, 'reflection'] : [map];
  const stems = spellings.map((spelling) => (layer === 0 ? spelling : `${spelling}${layer}`));
  const files = stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`));
  return paths ? [...files, ...stems].filter((file) => paths.includes(file)) : files;
}
