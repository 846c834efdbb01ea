// The screens that the preview can stand in for, and how it is scaled to fit the room that it has.
import type { Design } from '../design/design.js';
import { followsScroll, stackSizeIn } from '../design/layout.js';
import { PAGE_WIDTH_PX } from '../export/pages.js';
import type { Size } from '../images/canvas.js';

export const DEVICES = {
  Desktop: { width: 1280, height: 800 },
  Tablet: { width: 768, height: 1024 },
  Phone: { width: 390, height: 844 },
} satisfies Record<string, Size>;
export type Device = keyof typeof DEVICES;

export interface Framing {
  /** The frame's size, which is the screen of the page in it. */
  readonly screen: Size;
  /** What must be in view: a page that scrolls, or else only its stack. */
  readonly subject: Size;
  readonly scale: number;
}

export function framingOf(design: Design, device: Device, room: Size): Framing {
  const { width, height } = DEVICES[device];
  const stack = stackSizeIn(design, Math.min(width, PAGE_WIDTH_PX));
  const scrolls = followsScroll(design);
  const screen = { width, height: scrolls ? height : Math.max(height, stack.height) };
  const subject = scrolls ? screen : stack;
  return { screen, subject, scale: Math.min(1, room.width / subject.width, room.height / subject.height) };
}
