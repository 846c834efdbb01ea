// Shows a block's motion in the editor, on the elements that plugin/includes/motion.php chooses on the server.
import { useEffect } from '@wordpress/element';
import { loadElementsFor } from '../editor/custom-elements.js';
import { intensityOf } from '../editor/stack-motion.js';
import { parallaxOf, type MotionAttributes, type MotionSettings, type RevealEffect } from './settings.js';

const STAGGER_MS = 120;
/** As in src/effects/reveal.ts. */
const REVEAL_TIMING = { duration: 700, easing: 'ease', fill: 'backwards' } as const;
const REVEAL_STARTS: Record<RevealEffect, Keyframe> = {
  fade: {},
  up: { translate: '0 32px' },
  down: { translate: '0 -32px' },
  left: { translate: '32px 0' },
  right: { translate: '-32px 0' },
  zoom: { scale: 0.9 },
};

const PICTURE_SELECTORS: Record<string, string> = {
  'core/cover': ':scope > :is(.wp-block-cover__image-background, .wp-block-cover__video-background)',
  'core/image': 'img:not(.wp-block-image__crop-area *)',
  'core/post-featured-image': 'img',
};
const INNER_CONTAINER = ':scope > :is(.wp-block-cover__inner-container, .wp-block-group__inner-container)';

function elementOf(clientId: string): HTMLElement | null {
  const canvas = document.querySelector<HTMLIFrameElement>('iframe[name="editor-canvas"]')?.contentDocument;
  return (canvas ?? document).querySelector(`[data-block="${clientId}"]`);
}

interface ScrollPreview {
  clientId: string;
  /** Finds the element to move inside the block. Without it, the block itself moves. */
  selector?: string;
  attribute: 'data-xl-parallax' | 'data-xl-speed';
  value?: number;
  /** Any change to them, such as a new focal point, sets the effect up again. */
  attributes: MotionAttributes;
}

/** React does not know of these attributes, so it leaves them alone, but it may replace the element that has them. */
function useScrollPreview({ clientId, selector, attribute, value, attributes }: ScrollPreview): void {
  useEffect(() => {
    const block = value === undefined ? null : elementOf(clientId);
    if (!block) return;
    loadElementsFor(block);
    let target: Element | null = null;
    const update = (): void => {
      const current = elementOf(clientId);
      const found = selector ? (current?.querySelector(selector) ?? null) : current;
      if (found === target) return;
      target = found;
      target?.setAttribute('data-xl-intensity', intensityOf(attributes.xlMotion?.phoneIntensity ?? 1) ?? '1');
      target?.setAttribute(attribute, String(value));
    };
    const observer = new MutationObserver(update);
    observer.observe(block.closest('.is-root-container') ?? block, { childList: true, subtree: true });
    update();
    return () => {
      observer.disconnect();
      target?.removeAttribute(attribute);
    };
  }, [clientId, selector, attribute, value, attributes]);
}

export function useParallaxPreview(clientId: string, name: string, attributes: MotionAttributes): void {
  const value = parallaxOf(name, attributes);
  useScrollPreview({ clientId, selector: PICTURE_SELECTORS[name], attribute: 'data-xl-parallax', value, attributes });
}

export function useSpeedPreview(clientId: string, attributes: MotionAttributes, isOn: boolean): void {
  const value = isOn ? attributes.xlMotion?.speed : undefined;
  useScrollPreview({ clientId, attribute: 'data-xl-speed', value, attributes });
}

/** The library never hides what is already in view, so the editor plays the same animation itself. */
export function playReveal(clientId: string, { reveal, staggers, delayMs = 0 }: MotionSettings): void {
  const block = elementOf(clientId);
  if (!block || !reveal) return;
  const container = block.querySelector(INNER_CONTAINER) ?? block;
  const targets = staggers ? [...container.querySelectorAll(':scope > :not(.block-list-appender)')] : [block];
  for (const [index, target] of targets.entries()) {
    const start = { ...REVEAL_STARTS[reveal], opacity: 0, offset: 0 };
    target.animate([start], { ...REVEAL_TIMING, delay: delayMs + index * STAGGER_MS });
  }
}
