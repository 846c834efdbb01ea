export { clamp, RADIANS_PER_DEGREE } from '../shared/math.js';
