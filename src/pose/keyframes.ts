import type { Formula } from './formula.js';
import { keyOf, type Mix } from './mixing.js';
import type { Channel } from './signals.js';

/** A level of a channel at which a style changes its slope. */
export type Breakpoint = readonly [channel: Channel, level: number];

export function breakpointsOf({ terms }: Formula): Breakpoint[] {
  return terms.flatMap(([, channel, amount]) =>
    typeof amount === 'object' ? amount.map(([position]): Breakpoint => [channel, position]) : [],
  );
}

function blend(from: Readonly<Mix>, to: Readonly<Mix>, share: number): Mix {
  const mix = { ...from };
  let key: keyof Mix;
  for (key in mix) mix[key] += share * (to[key] - from[key]);
  return mix;
}

/** Evenly spaced mixes as keyframes, with one more wherever a breakpoint falls between two, so that no corner is cut. */
export function keyframeMixes(
  mixes: readonly Readonly<Mix>[],
  breakpoints: readonly Breakpoint[],
  isPLayer?: boolean,
): { offset: number; mix: Readonly<Mix> }[] {
  return mixes.flatMap((from, step) => {
    const to = mixes[step + 1] ?? from;
    const crossings = breakpoints
      .map(([channel, level]) => {
        const key = keyOf(channel, isPLayer);
        return (level - from[key]) / (to[key] - from[key]);
      })
      .filter((share) => share > 0 && share < 1)
      .sort((first, second) => first - second);
    return [0, ...crossings].map((share) => ({
      offset: (step + share) / (mixes.length - 1),
      mix: share === 0 ? from : blend(from, to, share),
    }));
  });
}
