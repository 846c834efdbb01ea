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

const reach = where(lengthWithoutPercent, '0 or more', (value) => parseFloat(`${value}`) >= 0);

/** The attributes of `<x-layer>` and `<p-layer>`. */
export class LayerAttributes extends ReactiveElement {
  /** Horizontal travel at full pose. A negative value reverses it. */
  @setting(length, 0) xOffset!: Length;
  /** Vertical travel at full pose. */
  @setting(length, 0) yOffset!: Length;
  /** Turn about the horizontal axis at full y. */
  @setting(angle, 0) xRotation!: Angle;
  /** Turn about the vertical axis at full x. */
  @setting(angle, 0) yRotation!: Angle;
  /** Counter-clockwise turn in the screen's plane at full x. */
  @setting(angle, 0) zRotation!: Angle;
  /** Another name for `z-rotation`, which it overrides. */
  @setting(angle) zRotationByX?: Angle;
  /** Clockwise spin while the device twists at `gyro-range`. */
  @setting(angle, 0) zRotationByGyro!: Angle;
  /** Whether turns are drawn in perspective. */
  @setting(boolean, true) enable3d!: boolean;
  /** The strength of the perspective: 1 over the viewing distance in px. */
  @setting(atLeast(0, number), 0.001) dimensionalOffset!: number;
  /** A fixed shift in x and y. */
  @setting(list(2, length), [0, 0]) offset!: string | readonly Length[];
  /** Any signal to any target: `rotate-y: tilt-x * 20deg + gyro-y * 0.2; opacity: x * -0.5`, or an object. */
  @setting((raw) => raw || undefined) drive?: string | Drive;
  /** Fills the stack, enlarged just enough that no edge ever shows. */
  @setting(boolean, false) cover!: boolean;
  /** Peak opacity of a highlight that follows the pose; 0.4 if bare. */
  @setting(orBare(fraction), false) glare!: number | boolean;
  /** Reach of a shadow that moves against the pose; 20px if bare. */
  @setting(orBare(reach), false) shadow!: Length | boolean;
  /** Scale while the pointer or focus is in the stack. */
  @setting(atLeast(0, number), 1) lift!: number;
}
