export type Easing = (progress: number) => number;

const SAMPLES = 240;
const easings = new Map<string, Easing>();

/** The browser does the parsing and the maths, and throws if the text is not an easing. */
function sample(easing: string): number[] {
  const effect = new KeyframeEffect(null, null, { duration: SAMPLES, easing, fill: 'both' });
  const animation = new Animation(effect, null);
  return Array.from({ length: SAMPLES + 1 }, (_, step) => {
    animation.currentTime = step;
    return effect.getComputedTiming().progress ?? 1;
  });
}

function interpolating(samples: number[]): Easing {
  return (progress) => {
    const position = progress * SAMPLES;
    const step = Math.floor(position);
    const [from = 1, to = 1] = samples.slice(step, step + 2);
    return from + (to - from) * (position - step);
  };
}

/** A CSS easing as a function, or undefined if the text is not a valid easing. */
export function cssEasing(easing: string): Easing | undefined {
  try {
    if (!easings.has(easing)) easings.set(easing, interpolating(sample(easing)));
    return easings.get(easing);
  } catch {
    return undefined;
  }
}
