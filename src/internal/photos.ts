// The photo renderer and the readers of depth, with which the playground makes 3D photos and videos of them.
export { openPhotoRenderer, type PhotoRenderer } from '../elements/photo/photo-renderer.js';
export { preparePhotoWithMatte } from '../elements/photo/prepare-photo.js';
export { readDepthMap, type ReadDepthMap } from '../formats/depth/read-depth-map.js';
export { download } from '../formats/download.js';
export { embeddedDepth } from '../formats/photo/embedded-depth.js';
export { headerSegments } from '../formats/photo/jpeg.js';
export { distanceScale, nearnessOf, type DepthScale } from '../formats/photo/nearness.js';
export { storedImage } from '../formats/photo/orientation.js';
