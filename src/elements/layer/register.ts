import { define } from '../../shared/define.js';
import { PLayer, XLayer } from './layer.js';

define('x-layer', XLayer);
define('p-layer', PLayer);
define('accelerax-layer', class extends XLayer {});
define('parallax-layer', class extends PLayer {});

declare global {
  interface HTMLElementTagNameMap {
    'x-layer': XLayer;
    'p-layer': PLayer;
    'accelerax-layer': XLayer;
    'parallax-layer': PLayer;
  }
}
