/** The state of a stack's inputs. Every value is in −1…1; +1 is right, or down. */
export interface Pose {
  /** The sum of the inputs, as an `<x-layer>` gets it. */
  x: number;
  y: number;
  pointerX: number;
  pointerY: number;
  /** The screen's right edge has turned away from the viewer. */
  tiltX: number;
  /** The screen's bottom edge has turned away from the viewer. */
  tiltY: number;
  /** The screen has twisted clockwise. */
  tiltZ: number;
  /** The angular speeds of `tiltX`, `tiltY` and `tiltZ`. */
  gyroX: number;
  gyroY: number;
  gyroZ: number;
  /** Acceleration, in g: to the right, down and toward the viewer. */
  shakeX: number;
  shakeY: number;
  shakeZ: number;
  /** How far the stack is from the middle of its scroller. */
  scrollX: number;
  scrollY: number;
}

/** The name of one of a pose's values, such as `x` or `tiltY`. */
export type Signal = keyof Pose;

export const MOTION_SIGNALS: readonly Signal[] = ['gyroX', 'gyroY', 'gyroZ', 'shakeX', 'shakeY', 'shakeZ'];
export const SCROLL_SIGNALS: readonly Signal[] = ['scrollX', 'scrollY'];
export const SIGNALS: readonly Signal[] = [
  'x',
  'y',
  'pointerX',
  'pointerY',
  'tiltX',
  'tiltY',
  'tiltZ',
  ...MOTION_SIGNALS,
  ...SCROLL_SIGNALS,
];

/** The signals, and `lift`: 1 while the pointer or focus is in the stack. */
export type Channel = Signal | 'lift';
export type Channels = Record<Channel, number>;

export const CHANNELS: readonly Channel[] = [...SIGNALS, 'lift'];

/** `x` and `y` are sums of other signals, and differ between the two kinds of layer. */
export function isAxis(channel: Channel): channel is 'x' | 'y' {
  return channel === 'x' || channel === 'y';
}

export function atRest(): Channels {
  return Object.fromEntries(CHANNELS.map((channel) => [channel, 0])) as Channels;
}

/** Spelt out, because this runs in every frame, and filling an object key by key is several times slower. */
export function snapshot(channels: Channels): Readonly<Pose> {
  return Object.freeze({
    x: channels.x,
    y: channels.y,
    pointerX: channels.pointerX,
    pointerY: channels.pointerY,
    tiltX: channels.tiltX,
    tiltY: channels.tiltY,
    tiltZ: channels.tiltZ,
    gyroX: channels.gyroX,
    gyroY: channels.gyroY,
    gyroZ: channels.gyroZ,
    shakeX: channels.shakeX,
    shakeY: channels.shakeY,
    shakeZ: channels.shakeZ,
    scrollX: channels.scrollX,
    scrollY: channels.scrollY,
  });
}
