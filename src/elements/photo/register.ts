import { define } from '../../shared/define.js';
import { XlPhoto } from './photo.js';

define('xl-photo', XlPhoto);

declare global {
  interface HTMLElementTagNameMap {
    'xl-photo': XlPhoto;
  }
}
