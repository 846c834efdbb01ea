import { define } from '../../shared/define.js';
import { XlScene } from './scene.js';

define('xl-scene', XlScene);

declare global {
  interface HTMLElementTagNameMap {
    'xl-scene': XlScene;
  }
}
