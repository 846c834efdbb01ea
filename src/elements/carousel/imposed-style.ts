/**
 * Styles one of the page's own elements until the result is cancelled. An animation that has ended, unlike a `style`
 * attribute, is nothing that a framework, an editor or a clone can see.
 */
export function imposeStyle(element: Element, style: Keyframe): Animation {
  return element.animate([style, style], { fill: 'both' });
}
