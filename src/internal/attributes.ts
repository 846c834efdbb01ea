// Attribute parsers and defaults, with which the playground checks and explains its fields.
export { elementId } from '../elements/stack/parsers.js';
export { drive } from '../pose/drive.js';
export { STACK_PRESETS } from '../pose/presets.js';
