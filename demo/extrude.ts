import '../src/extrude.js';
import './site/site.js';
