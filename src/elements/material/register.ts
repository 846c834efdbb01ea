import { define } from '../../shared/define.js';
import { XlMaterial } from './material.js';

define('xl-material', XlMaterial);
