import { clamp } from '../shared/math.js';
import { length, type Length } from '../shared/values.js';

export type ScrollRest = 'middle' | 'start' | 'end';

/** A subject and its scroller's view along one axis. The subject has travelled 0 when it is about to come into view. */
export interface ScrollGeometry {
  readonly travelledPx: number;
  readonly subjectPx: number;
  readonly viewPx: number;
  /** How far the scroller is from its start, and can be. */
  readonly scrolledPx: number;
  readonly scrollablePx: number;
}

type Span = readonly [startPx: number, endPx: number];

/** CSS's named ranges, as distances that the subject has travelled. */
const NAMED_RANGES = {
  cover: (subject: number, view: number): Span => [0, subject + view],
  contain: (subject: number, view: number): Span => [Math.min(subject, view), Math.max(subject, view)],
  entry: (subject: number, view: number): Span => [0, Math.min(subject, view)],
  exit: (subject: number, view: number): Span => [Math.max(subject, view), subject + view],
  'entry-crossing': (subject: number): Span => [0, subject],
  'exit-crossing': (subject: number, view: number): Span => [view, subject + view],
};

type RangeName = keyof typeof NAMED_RANGES;

interface RangePoint {
  readonly name: RangeName;
  /** From the start of the named range. */
  readonly offset: Length;
}

export type ScrollRange = readonly [start: RangePoint, end: RangePoint];

const SPACE_BEFORE_PERCENT = / %/g;

function isRangeName(word = ''): word is RangeName {
  return Object.keys(NAMED_RANGES).includes(word);
}

/** Reads CSS's `animation-range`, from tidied, lower-case text. Undefined if it is none. */
export function parseScrollRange(text: string): ScrollRange | undefined {
  const words = text.replace(SPACE_BEFORE_PERCENT, '%').split(' ');
  const takePoint = (defaultOffset: Length): Partial<RangePoint> | undefined => {
    if (words[0] === 'normal') {
      words.shift();
      return { offset: defaultOffset };
    }
    const [first] = words;
    const name = isRangeName(first) ? first : undefined;
    if (name) words.shift();
    const offset = length(words[0], () => {});
    if (offset !== undefined) words.shift();
    return name || offset !== undefined ? { name, offset: offset ?? defaultOffset } : undefined;
  };
  const start = takePoint('0%');
  const end = words.length > 0 ? takePoint('100%') : { name: start?.name };
  if (!start || !end || words.length > 0) return undefined;
  return [
    { name: start.name ?? 'cover', offset: start.offset ?? '0%' },
    { name: end.name ?? 'cover', offset: end.offset ?? '100%' },
  ];
}

/** A signal that is linear between two scroll positions, and flat beyond them. */
export interface SignalRamp {
  readonly fromPx: number;
  readonly toPx: number;
  readonly fromSignal: number;
  readonly toSignal: number;
}

/** `toPx` resolves a length that is not a percentage. */
export function signalRamp(
  { travelledPx, subjectPx, viewPx, scrolledPx, scrollablePx }: ScrollGeometry,
  [start, end]: ScrollRange,
  rest: ScrollRest,
  toPx: (length: Length) => number,
): SignalRamp {
  const scrollPositionOf = ({ name, offset }: RangePoint): number => {
    const [startPx, endPx] = NAMED_RANGES[name](subjectPx, viewPx);
    const isPercentage = typeof offset === 'string' && offset.endsWith('%');
    const offsetPx = isPercentage ? (parseFloat(offset) / 100) * (endPx - startPx) : toPx(offset);
    return startPx + offsetPx - travelledPx + scrolledPx;
  };
  const [startPx, endPx] = [scrollPositionOf(start), scrollPositionOf(end)];
  if (rest === 'start') return { fromPx: Math.max(startPx, 0), toPx: endPx, fromSignal: 0, toSignal: -1 };
  if (rest === 'end') return { fromPx: startPx, toPx: Math.min(endPx, scrollablePx), fromSignal: 1, toSignal: 0 };
  return { fromPx: startPx, toPx: endPx, fromSignal: 1, toSignal: -1 };
}

export function signalAt(scrolledPx: number, { fromPx, toPx, fromSignal, toSignal }: SignalRamp): number {
  if (toPx > fromPx) return fromSignal + (toSignal - fromSignal) * clamp((scrolledPx - fromPx) / (toPx - fromPx), 0, 1);
  // A range of no length is a step. At the step itself the subject is at rest.
  const distancePx = Math.round(scrolledPx - (toSignal === 0 ? toPx : fromPx));
  if (distancePx === 0) return 0;
  return distancePx < 0 ? fromSignal : toSignal;
}
