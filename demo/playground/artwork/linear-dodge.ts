/** Blends `source` into `backdrop`, by the formula for blend modes in W3C Compositing, with a clamped sum as its blend. */
export function linearDodge(backdrop: Uint8ClampedArray, source: Uint8ClampedArray, opacity: number): void {
  for (let at = 0; at < source.length; at += 4) {
    const sourceAlpha = (opacity * source[at + 3]!) / 255;
    if (sourceAlpha === 0) continue;
    const backdropAlpha = backdrop[at + 3]! / 255;
    const overlap = sourceAlpha * backdropAlpha;
    const alpha = sourceAlpha + backdropAlpha - overlap;
    for (let channel = at; channel < at + 3; channel++) {
      const above = source[channel]!;
      const below = backdrop[channel]!;
      const apart = (sourceAlpha - overlap) * above + (backdropAlpha - overlap) * below;
      backdrop[channel] = (apart + overlap * Math.min(above + below, 255)) / alpha;
    }
    backdrop[at + 3] = 255 * alpha;
  }
}
