import '../src/scroll.js';
import './site/site.js';
