export type Direction = 'both' | 'forwards' | 'backwards';

export interface LayerPlan {
  /** Steps from the mid layer toward the viewer. */
  step: number;
  /** `bottom`, `mid-to-bottom`, `mid`, `mid-to-top` or `top`. */
  role: string;
  /** The slot that it shows; empty for the default one. */
  slot: string;
}

export const NAMED_SLOTS = ['top', 'mid-to-top', 'mid-to-bottom', 'bottom'];

/** Lists an odd `count` of layers from back to front. `filled` names the slots that have content. */
export function planLayers(count: number, direction: Direction, filled: string[]): LayerPlan[] {
  const last = count - 1;
  const midIndex = { forwards: 0, both: last / 2, backwards: last }[direction];
  return Array.from({ length: count }, (_, index) => {
    const step = index - midIndex;
    const end = step > 0 ? 'top' : 'bottom';
    const between = `mid-to-${end}`;
    const role = step ? (index % last ? between : end) : 'mid';
    return { step, role, slot: (step && [role, between].find((name) => filled.includes(name))) || '' };
  });
}
