import { autoInput } from '../input/auto.js';
import { keyboardInput } from '../input/keyboard.js';
import { liftInput } from '../input/pointer/lift.js';
import { motionInput } from '../input/sensors/motion.js';
import type { PointerInput } from '../input/pointer/pointer.js';
import type { ScrollInput } from '../input/scroll/scroll.js';
import type { PlayableSource } from '../input/source.js';
import type { TiltInput } from '../input/sensors/tilt.js';
import { MOTION_SIGNALS, type Channel } from '../pose/signals.js';
import type { PoseSettings } from './settings.js';

/** What a built-in input may be made from. */
export interface InputContext {
  readonly host: HTMLElement;
  /** Kept up to date in place, so a source may hold on to it. */
  readonly settings: PoseSettings;
  readonly pointer: PointerInput;
  readonly tilt: TiltInput;
  readonly scroll: ScrollInput;
  /** True while a visitor or the page's code is moving the pose. */
  isDriven(): boolean;
}

export interface BuiltInInput {
  /** The keyword in `inputs` that turns it on. Without one, it is always on. */
  readonly name?: string;
  /** It is connected only while a layer reads one of these channels. */
  readonly onlyFor?: readonly Channel[];
  /** It is reconnected when one of these settings changes. */
  readonly restartsOn?: readonly (keyof PoseSettings)[];
  create(context: InputContext): PlayableSource;
}

export const INPUT_TABLE: readonly BuiltInInput[] = [
  { name: 'pointer', restartsOn: ['pointerArea'], create: ({ pointer }) => pointer },
  { name: 'sensors', restartsOn: ['compensation', 'autocompensates'], create: ({ tilt }) => tilt },
  { name: 'sensors', onlyFor: MOTION_SIGNALS, create: ({ settings }) => motionInput(settings) },
  { name: 'scroll', create: ({ scroll }) => scroll },
  { name: 'keyboard', create: ({ host, settings }) => keyboardInput(host, settings) },
  { name: 'auto', create: ({ host, settings, isDriven }) => autoInput(host, settings, isDriven) },
  { onlyFor: ['lift'], create: ({ host, pointer }) => liftInput(host, pointer) },
];

export const INPUT_NAMES = [...new Set(INPUT_TABLE.flatMap(({ name }) => name ?? []))];
