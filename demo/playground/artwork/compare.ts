// Judges by their pixels whether layers look as they should.

/** Out of 255. */
const FAINT = 4;
/** The share of a layer that may stick out unnoticed. */
const MAX_UNCOVERED = 0.01;

/** Whether `ground` is opaque wherever `layer` shows. */
export function covers({ data: ground }: ImageData, { data: layer }: ImageData): boolean {
  let whole = 0;
  let uncovered = 0;
  for (let at = 3; at < layer.length; at += 4) {
    const overhang = (layer[at]! * (255 - ground[at]!)) / 255;
    whole += layer[at]!;
    if (overhang > FAINT) uncovered += overhang;
  }
  return uncovered <= whole * MAX_UNCOVERED;
}

/** The share of the pixels that visibly differ. */
export function shareThatDiffers({ data: one }: ImageData, { data: other }: ImageData): number {
  let count = 0;
  for (let at = 0; at < one.length; at += 4) {
    const [oneAlpha, otherAlpha] = [one[at + 3]!, other[at + 3]!];
    let difference = Math.abs(oneAlpha - otherAlpha);
    for (let channel = at; channel < at + 3; channel++) {
      difference = Math.max(difference, Math.abs(one[channel]! * oneAlpha - other[channel]! * otherAlpha) / 255);
    }
    if (difference > FAINT) count++;
  }
  return (4 * count) / one.length;
}
