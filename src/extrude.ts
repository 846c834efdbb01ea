import './elements/extrude/register.js';

export { type ExtrudeBuilder, XlExtrude } from './elements/extrude/extrude.js';
export { projectPoint, zMatrix4, type ZMatrixOptions } from './elements/extrude/z-matrix.js';
