import type { AutoSettings } from '../input/auto.js';
import type { DeviceMotionSettings } from '../input/sensors/motion.js';
import type { PointerSettings } from '../input/pointer/pointer.js';
import type { ScrollSettings } from '../input/scroll/scroll.js';
import type { TiltSettings } from '../input/sensors/tilt.js';
import type { MixSettings } from '../pose/mixing.js';

/** All that decides a pose, already parsed: times are in milliseconds, and angles in radians. */
export interface PoseSettings
  extends PointerSettings, TiltSettings, DeviceMotionSettings, ScrollSettings, AutoSettings, MixSettings {
  /** The names of the inputs that are on, separated by spaces. */
  readonly inputs: string;
  readonly duration: number;
  readonly dragDuration: number;
  readonly curve: string;
  readonly dragCurve: string;
  readonly maxFps: number;
  readonly paused: boolean;
  readonly reducedMotion: 'respect' | 'ignore';
}

export const DEFAULT_POSE_SETTINGS: PoseSettings = {
  inputs: 'pointer sensors',
  sharesPointer: true,
  sharesSensors: false,

  duration: 250,
  dragDuration: 100,
  curve: 'smooth',
  dragCurve: 'smooth',
  response: 'linear',
  intensity: 1,

  resets: true,
  referencePosition: [0.5, 0.5],
  pointerArea: 'self',

  tiltRange: Math.PI / 6,
  gyroRange: Math.PI / 2,
  scalar: [1, 1, 1],
  compensation: 'first',
  autocompensates: true,
  normalizationDelay: 1000,
  normalizationDuration: 500,
  sensitivity: 0.9,

  scrollRange: 'cover',
  scrollRest: 'middle',
  scrollSubject: '',

  autoPath: 'sweep',
  autoPeriod: 1500,
  autoAmplitude: 1,

  maxFps: 0,
  paused: false,
  reducedMotion: 'respect',
};

export function hasInput({ inputs }: Pick<PoseSettings, 'inputs'>, name: string): boolean {
  return inputs.split(' ').includes(name);
}
