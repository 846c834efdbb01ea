import { ReactiveElement } from '@lit/reactive-element';
import { DEFAULT_POSE_SETTINGS } from '../../engine/settings.js';
import type { AutoPath } from '../../pose/auto-paths.js';
import type { Preset } from '../../pose/presets.js';
import { setting } from '../../shared/setting.js';
import {
  angle,
  atLeast,
  boolean,
  fraction,
  length,
  list,
  number,
  oneOf,
  positive,
  time,
  type Angle,
  type Length,
  type Time,
} from '../../shared/values.js';
import { fit } from './fit.js';
import { intensity } from '../../shared/intensity.js';
import { compensation, curve, elementId, frameRate, inputNames, pointerArea, scrollRange } from './parsers.js';

/** The attributes of `<xl-stack>`. */
export class StackSettings extends ReactiveElement {
  /** What moves the stack: any of `pointer`, `sensors`, `scroll`, `keyboard` and `auto`, or `none`. */
  @setting(inputNames, DEFAULT_POSE_SETTINGS.inputs) inputs!: string;
  /** Whether `<x-layer>`s follow the pointer as well as tilt. */
  @setting(boolean, DEFAULT_POSE_SETTINGS.sharesPointer) sharesPointer!: boolean;
  /** Whether `<p-layer>`s follow tilt as well as the pointer. */
  @setting(boolean, DEFAULT_POSE_SETTINGS.sharesSensors) sharesSensors!: boolean;

  /** The time that the pose takes to get within 1% of its target. 0 turns smoothing off. */
  @setting(time, DEFAULT_POSE_SETTINGS.duration) duration!: Time;
  /** The time that the pose takes to get within 1% of its target while a pointer is in the stack. */
  @setting(time, DEFAULT_POSE_SETTINGS.dragDuration) dragDuration!: Time;
  /** How the pose approaches its target: `smooth` (critically damped), `spring`, or a CSS easing. */
  @setting(curve, DEFAULT_POSE_SETTINGS.curve) curve!: string;
  /** How the pose approaches its target while a pointer is in the stack: `smooth`, `spring`, or a CSS easing. */
  @setting(curve, DEFAULT_POSE_SETTINGS.dragCurve) dragCurve!: string;
  /** How input maps to the pose: `linear`, or `decelerate`, which turns a value t into t·(2 − |t|). */
  @setting(oneOf('linear', 'decelerate'), DEFAULT_POSE_SETTINGS.response) response!: 'linear' | 'decelerate';
  /** Multiplies every signal, from 0 to 1. Takes a list like `sizes`: `(max-width: 600px) 0.5, 1`. */
  @setting(intensity, DEFAULT_POSE_SETTINGS.intensity) intensity!: number | string;
  /** Multiplies the layers' horizontal travel. */
  @setting(number, 1) scaleHorizontal!: number;
  /** Multiplies the layers' vertical travel. */
  @setting(number, 1) scaleVertical!: number;

  /** Whether to return to rest when the pointer leaves. */
  @setting(boolean, DEFAULT_POSE_SETTINGS.resets) resets!: boolean;
  /** The pointer position at which the pose is 0, as fractions of the width and the height. */
  @setting(list(2, fraction), DEFAULT_POSE_SETTINGS.referencePosition) referencePosition!: string | readonly number[];
  /** Where the pointer is followed: `self`, `window`, or the id of an element. */
  @setting(pointerArea, DEFAULT_POSE_SETTINGS.pointerArea) pointerArea!: string;

  /** The angle of device tilt at which the tilt signals reach 1. */
  @setting(positive(angle), DEFAULT_POSE_SETTINGS.tiltRange) tiltRange!: Angle;
  /** The rotation per second at which the gyroscope signals reach 1. */
  @setting(positive(angle), DEFAULT_POSE_SETTINGS.gyroRange) gyroRange!: Angle;
  /** Multiplies the sensors' x, y and z. */
  @setting(list(3, number), DEFAULT_POSE_SETTINGS.scalar) scalar!: string | readonly number[];
  /** The device orientation that counts as no tilt: the `first` reading, `flat`, `upright` (60°), or pitch and roll. */
  @setting(compensation, DEFAULT_POSE_SETTINGS.compensation) compensation!: string | readonly Angle[];
  /** Whether a device orientation that is held steady becomes the new neutral. */
  @setting(boolean, DEFAULT_POSE_SETTINGS.autocompensates) autocompensates!: boolean;
  /** How long the device must be held steady before its orientation becomes the new neutral. */
  @setting(time, DEFAULT_POSE_SETTINGS.normalizationDelay) normalizationDelay!: Time;
  /** How long the layers take to re-centre once a new neutral orientation is set. */
  @setting(time, DEFAULT_POSE_SETTINGS.normalizationDuration) normalizationDuration!: Time;
  /** How still the device must be to count as steady, from 0 to 1: within (1 − sensitivity) × 30°. */
  @setting(fraction, DEFAULT_POSE_SETTINGS.sensitivity) sensitivity!: number;
  /** Whether the first tap in the stack asks for sensor permission. */
  @setting(boolean, false) askOnTap!: boolean;

  /** The range over which the scroll signals run from 1 to −1, as CSS's `animation-range`: `entry 50% exit 0%`. */
  @setting(scrollRange, DEFAULT_POSE_SETTINGS.scrollRange) scrollRange!: string;
  /** Where the scroll signals are 0: at the range's `middle`, its `start` for a hero, or its `end` for a footer. */
  @setting(oneOf('middle', 'start', 'end'), DEFAULT_POSE_SETTINGS.scrollRest) scrollRest!: 'middle' | 'start' | 'end';
  /** The id of an element whose scrolling is measured in place of the stack's. */
  @setting(elementId, DEFAULT_POSE_SETTINGS.scrollSubject) scrollSubject!: string;

  /** The path that the `auto` input follows. */
  @setting(oneOf<AutoPath>('sweep', 'circle', 'drift'), DEFAULT_POSE_SETTINGS.autoPath) autoPath!:
    'sweep' | 'circle' | 'drift';
  /** The time that the `auto` input takes for one cycle of its path. */
  @setting(positive(time), DEFAULT_POSE_SETTINGS.autoPeriod) autoPeriod!: Time;
  /** The size of the `auto` input's path, where 1 is the pose's whole range. */
  @setting(number, DEFAULT_POSE_SETTINGS.autoAmplitude) autoAmplitude!: number;

  /** Gives each child ready-made motion that depends on its position. Attributes that you set on a layer win. */
  @setting(oneOf<Preset>('none', 'auto', 'pane', 'wiggler', 'deep', 'layered'), 'none')
  preset!: 'none' | 'auto' | 'pane' | 'wiggler' | 'deep' | 'layered';
  /** How many positions a preset tells apart. Later children share the last. */
  @setting(atLeast(1, number), Infinity) depth!: number;
  /** The strength of the `auto` preset. */
  @setting(number, 20) depthFactor!: number;
  /** The travel of the last child in the `layered` preset. */
  @setting(length, 10) offsetBase!: Length;
  /** How much further each child travels than the next one in the `layered` preset. */
  @setting(length, 5) offsetIncrement!: Length;

  /** `contain` shrinks pictures to the stack's width, and `cover` makes each plain child a `cover` layer. */
  @setting(fit, 'none') fit!: 'none' | 'contain' | 'cover';
  /** Enlarges all `cover` layers by the same amount, so that pictures drawn on one canvas line up at rest. */
  @setting(boolean, false) aligned!: boolean;
  /** Set `direct` if your CSS does not read the `--xl-*` custom properties. The stack then draws with less CPU. */
  @setting(boolean, false) direct!: boolean;
  /** The most frames to draw in a second. 0 is no limit. */
  @setting(frameRate, DEFAULT_POSE_SETTINGS.maxFps) maxFps!: number;
  /** Freezes the pose, and stops listening. */
  @setting(boolean, DEFAULT_POSE_SETTINGS.paused) paused!: boolean;
  /** Hides what leaves the stack's box. A `cover` layer, or `fit="cover"`, makes true the default. */
  @setting(boolean, false) clip!: boolean;
  /** Publishes `--xl-pose-x` and `--xl-pose-y` to all descendants, which restyles them in every frame. */
  @setting(boolean, false) broadcast!: boolean;
  /** Whether layers rest when the visitor has asked for reduced motion. */
  @setting(oneOf('respect', 'ignore'), DEFAULT_POSE_SETTINGS.reducedMotion) reducedMotion!: 'respect' | 'ignore';
}
