// Keeps the page's effects in step with its markup and layout.
import { frameLoop } from '../engine/frame-loop.js';
import { motionPreference } from '../engine/motion-preference.js';
import { SCROLLING_OVERFLOWS } from '../input/scroll/scroller.js';
import { followIntensity, intensity } from '../shared/intensity.js';
import { listen, type Unsubscribe } from '../shared/listen.js';
import { ancestorsOf } from '../shared/tree.js';
import { MOVING_SELECTOR, readAttribute, REVEAL_SELECTOR } from './attributes.js';
import type { Pair } from './css-values.js';
import { planMotions } from './plan-motions.js';
import { createRevealer, revealsOf } from './reveal.js';
import { watchPage } from './watch-page.js';

/** Scripts write inline styles in every frame, so a change to one waits this long. */
const INLINE_STYLE_WAIT_MS = 100;

/** Returns the page-wide object, which only marks the page as taken and so has no members. */
export function startScrollEffects(): object {
  const print = matchMedia('print');
  const job = { write: rebuild };
  const resizes = new ResizeObserver(rebuildSoon);
  /** Moving elements and their ancestors, whose size and styles the motion depends on. */
  const watched = new Set<Node>();
  const observed = new WeakSet<Element>();
  const subscriptions: (Unsubscribe | undefined)[] = [];
  /** By address. Undefined while an image is loading. */
  const imageSizes = new Map<string, Pair | undefined>();
  const revealer = createRevealer(onChange);
  /** The elements with a speed that hold the keyboard's focus. */
  let pinned: Element[] = [];
  let lastFocused: Element | undefined;
  let isPrinting = false;
  let timer = 0;

  function rebuildSoon(): void {
    timer = 0;
    frameLoop().request(job);
  }

  function onChange(node: Node, isInlineStyle?: boolean): void {
    if (!watched.has(node)) return;
    if (isInlineStyle) timer ||= setTimeout(rebuildSoon, INLINE_STYLE_WAIT_MS);
    else rebuildSoon();
  }

  function dependOn(element: Element): void {
    for (const each of [element, ...ancestorsOf(element)]) {
      if (watched.has(each)) continue;
      watched.add(each);
      // A scroll container keeps its size when its content grows. The body's overflow is as a rule the page's.
      const isContainer = each !== document.body && SCROLLING_OVERFLOWS.includes(getComputedStyle(each).overflowY);
      for (const box of [each, ...(isContainer ? each.children : [])]) {
        // Observing again would report again.
        if (!observed.has(box)) resizes.observe(box);
        observed.add(box);
      }
    }
  }

  function sizeOf(address: string): Pair | undefined {
    if (!imageSizes.has(address)) {
      const image = new Image();
      imageSizes.set(address, undefined);
      image.onload = () => {
        imageSizes.set(address, [image.width, image.height]);
        rebuildSoon();
      };
      image.src = address;
    }
    return imageSizes.get(address);
  }

  /** Removes all motion, measures the page as it is written, and applies it again, with no frame in between. */
  function rebuild(): void {
    for (const unsubscribe of subscriptions.splice(0)) unsubscribe?.();
    watched.clear();
    const mayMove = motionPreference().allows() && !isPrinting && !print.matches;
    const matching = (selector: string): Element[] => (mayMove ? findAll(selector) : []);

    const intensities = new Map<Element | undefined, number>();
    for (const element of matching('[data-xl-intensity]')) {
      // A bad value leaves things still.
      const setting = readAttribute(element, 'data-xl-intensity', intensity, 1) ?? 0;
      const { value, unsubscribe } = followIntensity(element, setting, rebuildSoon);
      intensities.set(element, value);
      subscriptions.push(unsubscribe);
    }
    const intensityOf = (element: Element): number =>
      intensities.get([element, ...ancestorsOf(element)].find((each) => intensities.has(each))) ?? 1;

    const reveals = matching(REVEAL_SELECTOR).flatMap((element) => revealsOf(element, intensityOf(element)));
    revealer.setWanted(new Map(reveals));
    const isPinned = (element: Element): boolean => pinned.includes(element);
    for (const start of planMotions(matching(MOVING_SELECTOR), { intensityOf, isPinned, sizeOf, dependOn })) {
      subscriptions.push(start());
    }
  }

  /** What the keyboard reaches is shown where it is laid out, since motion might carry it out of sight. */
  function onFocus(event: Event): void {
    const path = event.composedPath().filter((each) => each instanceof Element);
    const [focused] = path;
    // The window repeats the event whenever it regains the focus.
    if (!focused || focused === lastFocused) return;
    lastFocused = focused;
    path.forEach(revealer.showAtOnce);
    const [wasPinned] = pinned;
    pinned = focused.matches(':hover') ? [] : path.filter((each) => each.matches('[data-xl-speed]'));
    if (wasPinned || pinned[0]) rebuild();
    if (pinned[0]) focused.scrollIntoView({ block: 'nearest' });
  }

  const findAll = watchPage(rebuildSoon, onChange);
  motionPreference().changes.subscribe(rebuild);
  listen(print, 'change', rebuild);
  listen(window, 'resize', rebuildSoon);
  listen(window, 'focusin', onFocus);
  listen(window, 'beforeprint afterprint', ({ type }) => {
    isPrinting = type === 'beforeprint';
    rebuild();
  });
  return {};
}
