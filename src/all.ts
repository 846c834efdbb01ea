export * from './index.js';
export * from './sensor-button.js';
export * from './extrude.js';
export * from './carousel.js';
export * from './scene.js';
export * from './material.js';
export * from './photo.js';
export * from './scroll.js';
