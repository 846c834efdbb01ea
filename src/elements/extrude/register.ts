import { define } from '../../shared/define.js';
import { XlExtrude } from './extrude.js';

define('xl-extrude', XlExtrude);
