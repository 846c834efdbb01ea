// The bundle readers, with which the demo opens a theme or a material for editing.
export { Bundle } from '../formats/bundle/bundle.js';
export type { BundleSource } from '../formats/bundle/sources.js';
export { MAP_FILE } from '../formats/material/manifest.js';
export { decodeText } from '../formats/text/text.js';
export { readScript } from '../formats/theme/theme.js';
