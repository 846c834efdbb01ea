import { pageWide } from '../shared/page-wide.js';
import { startScrollEffects } from './scroll-effects.js';

// Page-wide, so that a second copy of the script does not move everything twice as far.
if (globalThis.document) pageWide('scroll-effects@1', startScrollEffects)();
