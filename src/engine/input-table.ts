import { autoInput } from '../input/auto.js';
import { keyboardInput } from '../input/keyboard.js';
import { liftInput } from '../input/pointer/lift.js';
import { ScrollInput } from '../input/scroll/scroll.js';
import { motionInput } from '../input/sensors/motion.js';
import { MOTION_SIGNALS } from '../pose/signals.js';
import { POINTER_AND_TILT, type BuiltInInput } from './inputs.js';

export const SCROLL_INPUT: BuiltInInput<ScrollInput> = {
  name: 'scroll',
  create: ({ host, settings }) => new ScrollInput(host, settings),
};

/** Every input that `<xl-stack>` can turn on. */
export const INPUT_TABLE: readonly BuiltInInput[] = [
  ...POINTER_AND_TILT,
  { name: 'sensors', onlyFor: MOTION_SIGNALS, create: ({ settings }) => motionInput(settings) },
  SCROLL_INPUT,
  { name: 'keyboard', create: ({ host, settings }) => keyboardInput(host, settings) },
  { name: 'auto', create: (inputs) => autoInput(inputs.host, inputs.settings, () => inputs.isDriven) },
  { onlyFor: ['lift'], create: ({ host, pointer }) => liftInput(host, pointer) },
];

export const INPUT_NAMES = [...new Set(INPUT_TABLE.flatMap(({ name }) => name ?? []))];
