const SAMPLES = 240;
const easings = new Map<string, (progress: number) => number>();

/** A CSS easing as a function, or undefined if it is none. The browser does the parsing and the maths. */
export function cssEasing(easing: string): ((progress: number) => number) | undefined {
  if (easings.has(easing)) return easings.get(easing);
  try {
    const effect = new KeyframeEffect(null, null, { duration: SAMPLES, easing, fill: 'both' });
    const animation = new Animation(effect, null);
    const samples = Array.from({ length: SAMPLES + 1 }, (_, step) => {
      animation.currentTime = step;
      return effect.getComputedTiming().progress ?? 1;
    });
    easings.set(easing, (progress) => {
      const step = Math.floor(progress * SAMPLES);
      const [from = 1, to = 1] = samples.slice(step, step + 2);
      return from + (to - from) * (progress * SAMPLES - step);
    });
  } catch {
    // Not an easing.
  }
  return easings.get(easing);
}
