import { ReactiveElement } from '@lit/reactive-element';
import { lengthWithoutPercent, type Drive } from '../../pose/drive.js';
import { setting } from '../../shared/setting.js';
import {
  angle,
  atLeast,
  boolean,
  fraction,
  length,
  list,
  number,
  orBare,
  where,
  type Angle,
  type Length,
} from '../../shared/values.js';

const shadowDistance = where(lengthWithoutPercent, '0 or more', (value) => parseFloat(`${value}`) >= 0);

/** The attributes of `<x-layer>` and `<p-layer>`. */
export class LayerAttributes extends ReactiveElement {
  /** How far the layer moves horizontally when the pose's x is 1. A negative value reverses the direction. */
  @setting(length, 0) xOffset!: Length;
  /** How far the layer moves vertically when the pose's y is 1. A negative value reverses the direction. */
  @setting(length, 0) yOffset!: Length;
  /** The rotation about the horizontal axis when the pose's y is 1. */
  @setting(angle, 0) xRotation!: Angle;
  /** The rotation about the vertical axis when the pose's x is 1. */
  @setting(angle, 0) yRotation!: Angle;
  /** The counter-clockwise rotation in the screen's plane when the pose's x is 1. */
  @setting(angle, 0) zRotation!: Angle;
  /** Another name for `z-rotation`, which it overrides. */
  @setting(angle) zRotationByX?: Angle;
  /** The clockwise rotation while the device twists at the speed of the stack's `gyro-range`. */
  @setting(angle, 0) zRotationByGyro!: Angle;
  /** Whether rotations are drawn in perspective. */
  @setting(boolean, true) enable3d!: boolean;
  /** The strength of the perspective: 1 over the viewing distance in px. */
  @setting(atLeast(0, number), 0.001) dimensionalOffset!: number;
  /** A constant horizontal and vertical offset, as two lengths. */
  @setting(list(2, length), [0, 0]) offset!: string | readonly Length[];
  /** Maps any signal to a transform or to opacity: `rotate-y: tilt-x * 20deg + gyro-y * 0.2; opacity: x * -0.5`, or an object. */
  @setting((raw) => raw || undefined) drive?: string | Drive;
  /** Makes the layer fill the stack, enlarged just enough that no edge ever shows. */
  @setting(boolean, false) cover!: boolean;
  /** Adds a highlight that follows the pose. The value is its peak opacity; with no value, 0.4. */
  @setting(orBare(fraction), false) glare!: number | boolean;
  /** Adds a drop shadow that moves against the pose. The value is its largest offset; with no value, 20px. */
  @setting(orBare(shadowDistance), false) shadow!: Length | boolean;
  /** The layer's scale while the pointer or focus is in the stack. */
  @setting(atLeast(0, number), 1) lift!: number;
}
