import type { Phase } from '../pose/formula.js';
import type { Mix } from '../pose/mixing.js';

/** What there is to draw. */
export interface PoseFrame {
  readonly mix: Readonly<Mix>;
  readonly phase: Phase;
}
