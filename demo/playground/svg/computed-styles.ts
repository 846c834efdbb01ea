// Has the browser work out the styles of an SVG's elements, from their attributes and their style sheets.
import { BLENDS, type Blend } from '../design/design.js';
import type { Size } from '../images/canvas.js';
import type { Pause } from './pause.js';

export interface ComputedStyle {
  readonly isDisplayed: boolean;
  /** By `visibility`, which a child can override. */
  readonly isVisible: boolean;
  readonly isTransparent: boolean;
  readonly blend: Blend;
  readonly hasClip: boolean;
  /** Whether its children blend only with each other. */
  readonly isolates: boolean;
  readonly backgroundColor: string;
}

/** The SVG is clean by now. The frame runs no script and loads nothing, even if cleaning has missed something. */
const FRAME_PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"><body hidden>`;

function summaryOf(style: CSSStyleDeclaration): ComputedStyle {
  const has = (property: string): boolean => !['', 'none'].includes(style.getPropertyValue(property));
  const blend = BLENDS.find((each) => each === style.mixBlendMode) ?? 'normal';
  const hasEffect = ['filter', 'clip-path', 'mask-image'].some(has) || style.getPropertyValue('mask').includes('url(');
  return {
    isDisplayed: style.display !== 'none',
    isVisible: style.visibility === 'visible',
    isTransparent: style.opacity === '0',
    blend,
    hasClip: has('clip-path'),
    isolates: hasEffect || blend !== 'normal' || style.opacity !== '1' || style.isolation === 'isolate',
    backgroundColor: style.backgroundColor,
  };
}

export async function computeStyles(
  root: SVGSVGElement,
  size: Size,
  pause: Pause,
): Promise<Map<Element, ComputedStyle>> {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-same-origin');
  frame.srcdoc = FRAME_PAGE;
  frame.style.cssText = `position: fixed; visibility: hidden; border: 0; width: ${size.width}px; height: ${size.height}px`;
  try {
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.body.append(frame);
    });
    const page = frame.contentDocument!;
    const copy = page.body.appendChild(page.importNode(root, true));
    const copies = [copy, ...copy.querySelectorAll('*')];
    const styles = new Map<Element, ComputedStyle>();
    for (const [index, element] of [root, ...root.querySelectorAll('*')].entries()) {
      styles.set(element, summaryOf(frame.contentWindow!.getComputedStyle(copies[index]!)));
      await pause();
    }
    return styles;
  } finally {
    frame.remove();
  }
}
