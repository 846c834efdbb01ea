import './effects/register.js';

export type { RevealEffect, ScrollEffectAttributes } from './effects/attributes.js';
