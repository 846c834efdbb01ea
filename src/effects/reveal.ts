import { oneOf, time } from '../shared/values.js';
import { readAttribute, REVEAL_SELECTOR, type RevealEffect } from './attributes.js';
import { limitMove } from './room.js';

const DURATION_MS = 700;
const STAGGER_MS = 80;
const DISTANCE_PX = 32;
const ZOOM = 0.1;

const revealEffect = oneOf('fade', 'up', 'down', 'left', 'right', 'zoom');

/** Measures an element that has come into view, and returns the function that starts to show it. */
export type Reveal = (element: Element, nowMs: number) => () => Animation;

function firstKeyframe(element: Element, effect: RevealEffect, intensity: number): Keyframe {
  const keyframe = { offset: 0, opacity: 0 };
  if (effect === 'fade') return keyframe;
  const own = getComputedStyle(element).transform.replace('none', '');
  if (effect === 'zoom') return { ...keyframe, transform: `${own} scale(${1 - ZOOM * intensity})` };
  const axis = effect === 'up' || effect === 'down' ? 'Y' : 'X';
  const sign = effect === 'up' || effect === 'left' ? 1 : -1;
  return {
    ...keyframe,
    transform: `translate${axis}(${limitMove(element, axis, sign * DISTANCE_PX * intensity)}px) ${own}`,
  };
}

/** What an element's attributes ask to reveal: itself, or with `data-xl-stagger` its children. */
export function revealsOf(owner: Element, intensity: number): [Element, Reveal][] {
  const effect = readAttribute(owner, 'data-xl-reveal', revealEffect, 'fade');
  const delayMs = readAttribute(owner, 'data-xl-delay', time, 0);
  const duration = readAttribute(owner, 'data-xl-duration', time, DURATION_MS);
  const staggerMs = readAttribute(owner, 'data-xl-stagger', time, 0, STAGGER_MS);
  if (!intensity || !effect || delayMs === undefined || duration === undefined || staggerMs === undefined) return [];
  let nextStartMs = 0;
  const reveal: Reveal = (element, nowMs) => {
    const waitMs = Math.max(nextStartMs - nowMs, 0);
    nextStartMs = nowMs + waitMs + staggerMs;
    const keyframe = firstKeyframe(element, effect, intensity);
    return () => element.animate([keyframe], { delay: delayMs + waitMs, duration, easing: 'ease', fill: 'backwards' });
  };
  const isGroup = owner.matches('[data-xl-stagger]');
  const targets = isGroup ? [...owner.children].filter((child) => !child.matches(REVEAL_SELECTOR)) : [owner];
  return targets.map((target) => [target, reveal]);
}

export interface Revealer {
  /** Sets which elements are revealed. Any other is left as written. */
  setWanted(wanted: Map<Element, Reveal>): void;
  showAtOnce(element: Element): void;
}

/** Hides elements only once the browser has said that they are out of view, and shows each when it comes in. */
export function createRevealer(onShown: (element: Element) => void): Revealer {
  let wanted = new Map<Element, Reveal>();
  /** The animation that hides an element, or that is showing it. */
  const animations = new WeakMap<Element, Animation>();
  const seen = new WeakSet<Element>();

  // Without the margin, what merely touches the view's edge, as after a full-height hero, would count as seen.
  const observer = new IntersectionObserver(report, { rootMargin: '0px 0px -1px' });

  function release(element: Element): void {
    observer.unobserve(element);
    animations.get(element)?.cancel();
    animations.delete(element);
  }

  function showAtOnce(element: Element): void {
    seen.add(element);
    release(element);
  }

  function report(entries: IntersectionObserverEntry[]): void {
    const nowMs = performance.now();
    // All are measured before any is animated, so that styles are computed once.
    const starts = entries.map(
      ({ target, isIntersecting }) => isIntersecting && animations.has(target) && wanted.get(target)?.(target, nowMs),
    );
    entries.forEach(({ target, isIntersecting }, index) => {
      if (!wanted.has(target) || seen.has(target)) return;
      if (isIntersecting) showAtOnce(target);
      else if (!animations.has(target))
        animations.set(target, target.animate({ opacity: [0, 0] }, { fill: 'forwards' }));
      const start = starts[index];
      if (!start) return;
      const animation = start();
      animation.onfinish = () => onShown(target);
      animations.set(target, animation);
    });
  }

  function setWanted(next: Map<Element, Reveal>): void {
    for (const [element] of wanted) if (!next.has(element)) release(element);
    for (const [element] of next) if (!seen.has(element)) observer.observe(element);
    wanted = next;
  }

  return { setWanted, showAtOnce };
}
