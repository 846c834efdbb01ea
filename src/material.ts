import './elements/material/register.js';

export * from './loading/exports.js';
export type { MaterialLight } from './elements/material/lights.js';
export { XlMaterial } from './elements/material/material.js';
