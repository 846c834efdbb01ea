import { isInOverlay, innermostTargetOf, pathBelow } from './event-path.js';

const MAIN_BUTTON = 0;
/** The strip along the bottom of a video in which browsers draw its controls. */
const VIDEO_CONTROLS_PX = 80;
const FIELDS = 'input, select, textarea, audio, :read-write';
const DRAGGABLE = '[draggable="true" i], [role="slider"], [role="scrollbar"], [role="separator"][tabindex]';

function hasOwnText(element: Element): boolean {
  return [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());
}

function selectsText(press: MouseEvent): boolean {
  const isRepeated = press.detail > 1;
  return press.shiftKey || (isRepeated && hasOwnText(press.target as Element));
}

function isOnVideoControls(press: MouseEvent, target: Element): boolean {
  return target.matches('video[controls]') && press.offsetY > target.clientHeight - VIDEO_CONTROLS_PX;
}

function isOnScrollbar({ offsetX, offsetY }: MouseEvent, target: Element): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  const overflows = scrollWidth > clientWidth || scrollHeight > clientHeight;
  const isOutsideContent = offsetX < 0 || offsetX > clientWidth || offsetY > clientHeight;
  return overflows && clientWidth > 0 && isOutsideContent;
}

/** Whether a press of the mouse is the start of something that a slide's content does by itself. */
export function belongsToContent(press: MouseEvent, scroller: Element): boolean {
  const target = innermostTargetOf(press);
  return (
    press.button !== MAIN_BUTTON ||
    target.matches(FIELDS) ||
    pathBelow(press, scroller).some((element) => element.matches(DRAGGABLE)) ||
    selectsText(press) ||
    isOnVideoControls(press, target) ||
    isOnScrollbar(press, target) ||
    isInOverlay(press, scroller)
  );
}
