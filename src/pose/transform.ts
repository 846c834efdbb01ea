import { largest, plus, ramp, times, toCss, withUnit, type Value } from './css-maths.js';
import { travelFactor, type Formula, type DriveStop } from './formula.js';
import type { Channel } from './signals.js';
import { isFactor, TARGET_UNITS, type Target } from './targets.js';

/** Gives each channel's level: as a number, or as CSS that reads it. */
export type Levels = (channel: Channel) => Value;
/** CSS values by property name. */
export type Style = Record<string, string>;

type Css = (levels: Levels) => string;

export const AT_REST: Levels = () => 0;

function interpolate(stops: readonly DriveStop[], level: Value, unit: string): Value {
  let value: Value = 0;
  let previous: DriveStop | undefined;
  for (const stop of stops) {
    const [position, amount] = stop;
    if (!previous) {
      value = amount;
    } else if (amount !== previous[1]) {
      const rise = plus(amount, times(-1, previous[1], unit), unit);
      value = plus(value, times(ramp(level, previous[0], position), rise, unit), unit);
    }
    previous = stop;
  }
  return value;
}

/** Makes the function that gives a target's value in any pose; undefined if no term drives it. */
export function evaluatorOf(formula: Formula, target: Target): ((levels: Levels) => Value) | undefined {
  // Objects, because taking a tuple apart in every frame runs an iterator.
  const terms = formula.terms
    .filter(([driven]) => driven === target)
    .map(([, channel, amount]) => ({ channel, amount }));
  if (terms.length === 0) return undefined;
  const unit = TARGET_UNITS[target];
  const travel = travelFactor(formula, target);
  const multiplies = isFactor(target);
  return (levels) => {
    let sum: Value = multiplies ? 1 : 0;
    let factor: Value = travel;
    for (const { channel, amount } of terms) {
      const level = levels(channel);
      if (typeof amount !== 'object') sum = plus(sum, times(level, amount, unit), unit);
      else if (multiplies) factor = times(factor, largest(0, interpolate(amount, level, unit)));
      else sum = plus(sum, interpolate(amount, level, unit), unit);
    }
    // A scale below 0 would mirror the layer.
    return times(factor, multiplies ? largest(0, sum) : sum, unit);
  };
}

/** Makes the function that gives a layer's `transform` and `opacity` in any pose. It leaves out any that it lacks. */
export function compileStyle(formula: Formula, enlargement = 1): (levels: Levels) => Style {
  const cssOf = (target: Target): Css | undefined => {
    const evaluate = evaluatorOf(formula, target);
    const unit = TARGET_UNITS[target];
    return evaluate && ((levels) => toCss(evaluate(levels), unit));
  };
  const [x, y, z] = [cssOf('translateX'), cssOf('translateY'), cssOf('translateZ')];
  const [rotateX, rotateY, rotateZ] = [cssOf('rotateX'), cssOf('rotateY'), cssOf('rotateZ')];
  const [scale, opacity] = [cssOf('scale'), cssOf('opacity')];
  const { perspectivePx, offset, terms, has3dContent } = formula;
  const shift = offset.some(Boolean) ? ` translate(${offset.map((length) => withUnit(length))})` : '';
  const parts3d = [z, rotateX, rotateY].filter((css) => css !== undefined);
  // A 3D function makes browsers keep a GPU layer and blur its text, even when its amount is zero.
  const is3dAtRest = parts3d.some((css) => has3dContent || parseFloat(css(AT_REST)) !== 0);

  return (levels) => {
    const is3d = levels === AT_REST ? is3dAtRest : parts3d.length > 0;
    let transform = '';
    if (is3d && perspectivePx) transform += ` perspective(${perspectivePx}px)`;
    if (x || y) transform += ` translate(${x?.(levels) ?? '0px'},${y?.(levels) ?? '0px'})`;
    if (is3d && z) transform += ` translateZ(${z(levels)})`;
    if (is3d && rotateX) transform += ` rotateX(${rotateX(levels)})`;
    if (is3d && rotateY) transform += ` rotateY(${rotateY(levels)})`;
    if (rotateZ) transform += ` rotate(${rotateZ(levels)})`;
    transform += shift;
    if (scale) transform += ` scale(${scale(levels)})`;
    if (enlargement !== 1) transform += ` scale(${enlargement})`;
    // Any transform makes a containing block, so a layer that will move has one at rest too.
    if (terms.length > 0) transform ||= 'translate(0)';

    const style: Style = transform ? { transform } : {};
    if (opacity) style.opacity = opacity(levels);
    return style;
  };
}
