export * from './elements/bundle/exports.js';
