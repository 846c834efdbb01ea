import './elements/scene/register.js';

export * from './loading/exports.js';
export { XlScene } from './elements/scene/scene.js';
export { parseTheme, type Theme, type ThemeCommand, type ThemeElement } from './formats/theme/script.js';
