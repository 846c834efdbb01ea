export type Direction = 'both' | 'forwards' | 'backwards';

export const NAMED_SLOTS = ['top', 'mid-to-top', 'mid-to-bottom', 'bottom'] as const;
export type NamedSlot = (typeof NAMED_SLOTS)[number];

export interface LayerPlan {
  /** Steps from the mid layer toward the viewer. */
  readonly step: number;
  readonly role: NamedSlot | 'mid';
  /** The slot that it shows, unless that is the default one. */
  readonly slot: NamedSlot | undefined;
}

/** Lists an odd `count` of layers from back to front. `filled` names the slots that have content. */
export function planLayers(count: number, direction: Direction, filled: readonly NamedSlot[]): LayerPlan[] {
  const lastIndex = count - 1;
  const midIndex = { forwards: 0, both: lastIndex / 2, backwards: lastIndex }[direction];
  return Array.from({ length: count }, (_, index): LayerPlan => {
    const step = index - midIndex;
    if (step === 0) return { step, role: 'mid', slot: undefined };
    const end = step > 0 ? 'top' : 'bottom';
    const between = `mid-to-${end}` as const;
    const role: NamedSlot = index === 0 || index === lastIndex ? end : between;
    return { step, role, slot: [role, between].find((name) => filled.includes(name)) };
  });
}
