import './elements/photo/register.js';

export * from './loading/exports.js';
export { XlPhoto } from './elements/photo/photo.js';
export { preparePhoto, type PreparedPhoto, type PreparePhotoOptions } from './elements/photo/prepare-photo.js';
