import '../src/all.js';
import './site/site.js';
