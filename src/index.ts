export type { Angle, Length, Time } from './shared/values.js';
