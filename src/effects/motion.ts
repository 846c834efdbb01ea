// Plays motion as Web Animations, which change no markup and pass a strict CSP.
import { frameLoop, type FrameJob } from '../engine/frame-loop.js';
import type { Scroller } from '../input/scroll/scroller.js';
import { styleWithAnimation } from '../shared/animated-style.js';
import { listen, unsubscribeAll, type Unsubscribe } from '../shared/listen.js';
import { clamp } from '../shared/math.js';

export interface Motion {
  /** Styles at rising scroll positions. They are interpolated between those, and held beyond them. */
  readonly stops: readonly { readonly scrollPx: number; readonly style: Keyframe }[];
  /** Styles that hold at every scroll position. */
  readonly constants?: readonly Keyframe[];
}

/** One for each scroll container, since Chromium visits every timeline whenever a script reads the layout. */
const timelines = new WeakMap<Element, ScrollTimeline>();

function timelineOf(source: Element): ScrollTimeline {
  const timeline = timelines.get(source) ?? new ScrollTimeline({ source });
  timelines.set(source, timeline);
  return timeline;
}

/**
 * Reads what a motion needs, and returns the function that starts it, so that many can start with no read between.
 * `isAdditive` is for one that is played over another motion of the same element.
 */
export function prepareMotion(
  element: Element,
  { element: source, isPage }: Scroller,
  { stops, constants = [] }: Motion,
  isAdditive?: boolean,
): () => Unsubscribe {
  const { scrollPx: fromPx, style } = stops[0] as Motion['stops'][0];
  const lengthPx = Math.max(...stops.map(({ scrollPx }) => scrollPx - fromPx), 1);
  const keyframes = stops.map(({ scrollPx, style }) => ({
    ...style,
    offset: (scrollPx - fromPx) / lengthPx,
  }));
  // Only an animation that replaces a value runs on the compositor, so it adds to one only where it must.
  const chooseComposite = (): CompositeOperation => {
    const { translate, scale } = getComputedStyle(element);
    return style.translate && (isAdditive || translate !== 'none' || (style.scale && scale !== 'none'))
      ? 'add'
      : 'replace';
  };
  const composite = chooseComposite();

  // Where there is no scroll timeline, the animation is paused, and each of its milliseconds stands for a px of scroll.
  const hasTimeline = 'ScrollTimeline' in window && 'rangeStart' in Animation.prototype;
  let animation: Animation;
  let timeMs: number;
  const job = {
    read() {
      timeMs = clamp(source.scrollTop - fromPx, 0, lengthPx);
    },
    write() {
      if (animation.currentTime !== timeMs) animation.currentTime = timeMs;
    },
  } satisfies FrameJob;
  job.read();

  return () => {
    const subscriptions = constants.map((constant) => styleWithAnimation(element, constant));
    const timing = hasTimeline
      ? { timeline: timelineOf(source), rangeStart: `${fromPx}px`, rangeEnd: `${fromPx + lengthPx}px` }
      : { duration: lengthPx };
    animation = element.animate(keyframes, { fill: 'both', composite, ...timing });
    const effect = animation.effect as KeyframeEffect;
    subscriptions.push(
      () => animation.cancel(),
      // A `:hover` rule may give the element a value that it did not have when it was measured.
      listen(element, 'mouseenter', () => {
        effect.target = null;
        effect.composite = chooseComposite();
        effect.target = element;
      }),
    );
    if (!hasTimeline) {
      animation.pause();
      job.write();
      subscriptions.push(
        listen(isPage ? document : source, 'scroll', () => frameLoop().request(job)),
        () => frameLoop().cancel(job),
      );
    }
    return unsubscribeAll(...subscriptions);
  };
}
