import { styleWithAnimation } from '../shared/animated-style.js';
import type { Unsubscribe } from '../shared/listen.js';
import { ancestorsOf, windowOf } from '../shared/tree.js';

/** These show another document, which `object-fit` does not crop. */
export const EMBEDS = 'iframe,object,embed';

const VIDEO_RATIO = 16 / 9;

/** Width over height: from CSS's `aspect-ratio`, or else from the attributes, or else that of a video. */
function ratioOf(embed: Element): number {
  const fromCss = getComputedStyle(embed).aspectRatio?.replace('auto', '').split('/') ?? [];
  const fromAttributes = [embed.getAttribute('width'), embed.getAttribute('height')];
  const ratios = [fromCss, fromAttributes].map(([width, height]) => Number(width) / Number(height));
  return ratios.find((ratio) => ratio > 0 && ratio < Infinity) ?? VIDEO_RATIO;
}

/** Centres a box of one ratio over a parent of another, just large enough to hide it. */
function coverStyle(ratio: number, parentRatio: number): Keyframe {
  const across = Math.max(ratio / parentRatio, 1);
  const down = Math.max(parentRatio / ratio, 1);
  const [width, height] = [`${100 * across}%`, `${100 * down}%`];
  // Percentage margins are all of the parent's width.
  const [sidePercent, topPercent] = [50 * (across - 1), (50 * (down - 1)) / parentRatio];
  return {
    boxSizing: 'border-box',
    border: 0,
    verticalAlign: 'top',
    // The limits outweigh a theme's `!important` sizes, which an animation cannot.
    ...{ width, minWidth: width, maxWidth: width, height, minHeight: height, maxHeight: height },
    // With these two, a parent that has no height of its own gets the same one however much is cropped.
    aspectRatio: `${ratio * across}`,
    margin: `${-topPercent}% ${-sidePercent}% ${topPercent}%`,
  };
}

/** Does for an embed what `object-fit: cover` does for an image. */
export function fillWithEmbed(embed: Element): Unsubscribe {
  const ratio = ratioOf(embed);
  let release = styleWithAnimation(embed, coverStyle(ratio, ratio));
  const observer = new (windowOf(embed).ResizeObserver)(([entry]) => {
    const { width, height } = entry!.contentRect;
    if (width === 0 || height === 0) return;
    release();
    release = styleWithAnimation(embed, coverStyle(ratio, width / height));
  });
  const parent = [...ancestorsOf(embed)].find((ancestor) => ancestor.localName !== 'slot');
  if (parent) observer.observe(parent);
  return () => {
    observer.disconnect();
    release();
  };
}
