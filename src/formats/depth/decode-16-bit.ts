// All that only a 16-bit map needs, which is loaded on demand as one file.
export { normalise } from './normalise.js';
export { decodePng16 } from './png-16.js';
