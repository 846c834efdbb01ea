// The public names of the loader, which the entry of each element that loads bundles passes on.
export { BundleError, type BundleErrorCode, type BundleWarning } from '../formats/problems.js';
export type { BundleInput } from '../formats/bundle/sources.js';
export { XlErrorEvent, XlLoadEvent, XlProgressEvent } from './events.js';
