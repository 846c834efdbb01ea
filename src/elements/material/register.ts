import { define } from '../../shared/define.js';
import { XlMaterial } from './material.js';

define('xl-material', XlMaterial);

declare global {
  interface HTMLElementTagNameMap {
    'xl-material': XlMaterial;
  }
}
