import { define } from '../../shared/define.js';
import { XlExtrude } from './extrude.js';

define('xl-extrude', XlExtrude);

declare global {
  interface HTMLElementTagNameMap {
    'xl-extrude': XlExtrude;
  }
}
