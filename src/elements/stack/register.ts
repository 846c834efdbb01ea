import { define } from '../../shared/define.js';
import { XlStack } from './stack.js';

define('xl-stack', XlStack);
define('parallax-stack', class extends XlStack {});

declare global {
  interface HTMLElementTagNameMap {
    'xl-stack': XlStack;
    'parallax-stack': XlStack;
  }
}
